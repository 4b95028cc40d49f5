import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';

export interface Key {
  /** The character itself, or a name such as `up`, `space`, `ctrl+d` or `paste`. */
  name: string;
  /** What it types. */
  text: string;
}

/** How long an Escape may be the start of another key. Node's half second would make Escape feel stuck. */
const ESCAPE_WAIT_MS = 40;

/** A paste arrives as one key, so that its letters are never taken as commands. */
export function listenToKeys(input: NodeJS.ReadStream, onKey: (key: Key) => void): void {
  let pasted: string | undefined;
  emitKeypressEvents(input, { escapeCodeTimeout: ESCAPE_WAIT_MS } as unknown as Interface);
  input.on('keypress', (_, press: Keypress) => {
    if (press.name === 'paste-start') pasted = '';
    else if (pasted === undefined) keysOf(press).forEach(onKey);
    else if (press.name !== 'paste-end') pasted += press.sequence;
    else {
      onKey({ name: 'paste', text: pasted.replace(/\r\n?/g, '\n') });
      pasted = undefined;
    }
  });
}

function keysOf({ name = '', sequence = '', ctrl, shift }: Keypress): Key[] {
  const named = (key: string): Key => ({ name: key, text: '' });
  if (/^\P{Cc}+$/u.test(sequence)) return [{ name: sequence === ' ' ? 'space' : sequence, text: sequence }];
  // Escape, with the next key close behind it.
  if (sequence.startsWith('\x1b') && sequence.length === 2)
    return [named('escape'), ...keysOf({ name, sequence: sequence.slice(1), ctrl })];
  if (sequence === '\n') return [named('ctrl+j')];
  return [named(`${ctrl ? 'ctrl+' : shift ? 'shift+' : ''}${name}`)];
}
