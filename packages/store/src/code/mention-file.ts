// A line for the header, one for the tips, and one for each mention. So one item's are found without parsing the rest.
import { foldIds } from '@yurtle-kanban/ids';

export interface CodeCommit {
  commit: string;
  author: string;
  /** The author date, ISO with its offset. */
  at: string;
  subject: string;
}

/** `words` are those that may hold an ID. */
export type Mention = { words: string } & ({ branch: string } | { commit: CodeCommit });

export interface Header {
  /** The settings that tell the board from the code. */
  settings: string;
  /** The times of git's refs. */
  stamps: string | null;
}

/** The history that the mentions come from. */
export interface Searched {
  tips: string[];
  shallowEnds: string;
}

export function mentionFileOf(header: Header, searched: Searched, mentions: readonly Mention[]): Buffer {
  const lines = mentions.map((mention) => `${foldIds(mention.words)}\t${JSON.stringify(mention)}`);
  return Buffer.from([JSON.stringify(header), JSON.stringify(searched), ...lines, ''].join('\n'));
}

export function headerOf(file: Buffer): Header {
  return JSON.parse(file.toString('utf8', 0, file.indexOf('\n')));
}

export function searchedOf(file: Buffer): Searched {
  return JSON.parse(file.toString('utf8', file.indexOf('\n'), firstMention(file)));
}

/** Those whose line holds the text. Every line holds a tab. */
export function mentionsHolding(file: Buffer, text: string): Mention[] {
  const mentions: Mention[] = [];
  for (let at = file.indexOf(text, firstMention(file)); at >= 0 && at < file.length; ) {
    const [start, end] = [file.lastIndexOf('\n', at), file.indexOf('\n', at)];
    // TASK-1 would otherwise parse the lines of a thousand items.
    const isLongerNumber = /\d$/.test(text) && /\d/.test(String.fromCharCode(file[at + Buffer.byteLength(text)] ?? 0));
    if (!isLongerNumber) mentions.push(JSON.parse(file.toString('utf8', file.indexOf('\t', start), end)));
    at = file.indexOf(text, isLongerNumber ? at + 1 : end + 1);
  }
  return mentions;
}

function firstMention(file: Buffer): number {
  return file.indexOf('\n', file.indexOf('\n') + 1) + 1;
}
