import type { Key } from '../terminal/keyboard.ts';

/** Text that is being typed, on either side of the cursor. */
export interface TextField {
  before: string;
  after: string;
}

export function fieldWith(text = ''): TextField {
  return { before: text, after: '' };
}

export function firstCharacter(text: string): string {
  return new Intl.Segmenter().segment(text).containing(0)?.segment ?? '';
}

/** The usual keys of a shell's line. */
export function typeInto({ before, after }: TextField, { name, text }: Key, hasLines: boolean): TextField {
  const last = new Intl.Segmenter().segment(before).containing(before.length - 1)?.segment ?? '';
  const next = firstCharacter(after);
  const [head, tail] = [before.slice(0, before.length - last.length), after.slice(next.length)];
  switch (name) {
    case 'left':
      return { before: head, after: last + after };
    case 'right':
      return { before: before + next, after: tail };
    case 'home':
    case 'ctrl+a':
      return { before: '', after: before + after };
    case 'end':
    case 'ctrl+e':
      return fieldWith(before + after);
    case 'backspace':
      return { before: head, after };
    case 'delete':
      return { before, after: tail };
    case 'ctrl+u':
      return { before: '', after };
    case 'ctrl+k':
      return fieldWith(before);
    case 'ctrl+w':
      return { before: before.trimEnd().replace(/(?<=^|\s)\S+$/, ''), after };
    case 'ctrl+j':
      return { before: hasLines ? `${before}\n` : before, after };
    default:
      return { before: before + (hasLines ? text : text.replace(/\n+$/, '').replace(/[\n\t]+/g, ' ')), after };
  }
}
