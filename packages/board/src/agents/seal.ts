// The last line of a file that is all ours holds a hash of the rest, which shows in any clone whether it was edited.
import { blobHash } from '@yurtle-kanban/git/hash';

/** The command that wrote a file. */
export type Writer = 'init' | 'agents install';

export interface Seal {
  writer: Writer;
  /** What was sealed. */
  text: string;
  isIntact: boolean;
}

const SEAL =
  /\n(?:<!--|\/\/) yurtle-kanban (init|agents install) updates this file until you edit it\. (\w+)(?: -->)?\n?/;

export function sealed(text: string, writer: Writer, kind: 'markdown' | 'script' = 'markdown'): string {
  const words = `yurtle-kanban ${writer} updates this file until you edit it. ${hashOf(text)}`;
  return `${text}\n${kind === 'script' ? `// ${words}` : `<!-- ${words} -->`}\n`;
}

/** Undefined for a file that someone else wrote. */
export function readSeal(file: string): Seal | undefined {
  const whole = file.replaceAll('\r\n', '\n');
  const match = SEAL.exec(whole);
  if (!match) return undefined;
  const text = whole.slice(0, match.index);
  return { writer: match[1] as Writer, text, isIntact: match[2] === hashOf(text) && whole === text + match[0] };
}

function hashOf(text: string): string {
  return blobHash(new TextEncoder().encode(text)).slice(0, 12);
}
