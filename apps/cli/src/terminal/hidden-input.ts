import { KanbanError } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { readUserFile } from '../free-text.ts';
import { escapeLine } from './escape.ts';

const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];

/** Text from stdin, or typed without an echo. A single line loses the line end that `echo` adds. */
export async function readHidden(cli: Cli, label: string): Promise<string> {
  const text = cli.host.stdin.isTerminal
    ? await prompt(cli, label)
    : await readUserFile(cli, '-', { allowsUtf16: true });
  return /^[^\r\n]*\r?\n$/.test(text) ? text.replace(/\r?\n$/, '') : text;
}

/** The terminal marks a paste, so that the later lines of a pasted key stay in the value and never reach the shell. */
async function prompt({ host: { stderr } }: Cli, label: string): Promise<string> {
  const { stdin } = process;
  if (!stdin.isTTY) throw new KanbanError('invalid_input', 'Nothing is piped to standard input');
  const typing = new Typing();
  stdin.setRawMode(true).setEncoding('utf8');
  stderr.write(`${stderr.isTerminal ? '\x1b[?2004h' : ''}${escapeLine(label)} (hidden): `);
  try {
    for await (const keys of stdin.iterator({ destroyOnReturn: false })) if (typing.add(keys)) return typing.text;
    throw cancelled();
  } finally {
    stdin.setRawMode(false).unref();
    stderr.write(`${stderr.isTerminal ? '\x1b[?2004l' : ''}\n`);
  }
}

export class Typing {
  #letters: string[] = [];
  #isPasting = false;

  get text(): string {
    return this.#letters.join('');
  }

  /** Whether Enter has ended the input. One with more keys right behind it is part of an unmarked paste. */
  add(chunk: string): boolean {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: keys arrive as escape sequences
    const keys = chunk.match(/\x1b(?:\[[\d;]*[~A-Z]|O[A-Z])?|\r\n?|./gsu) ?? [];
    for (const [index, key] of keys.entries()) {
      const isEnter = /^[\r\n]/.test(key);
      if (key === PASTE_START || key === PASTE_END) this.#isPasting = key === PASTE_START;
      else if (key === '\x03') throw cancelled();
      else if (!this.#isPasting && (key === '\x04' || (isEnter && index === keys.length - 1))) return true;
      else if (key === '\x7f' || key === '\b') this.#letters.pop();
      else if (key === '\x15') this.#letters = [];
      else if (!key.startsWith('\x1b')) this.#letters.push(isEnter ? '\n' : key);
    }
    return false;
  }
}

function cancelled(): KanbanError {
  return new KanbanError('refused', 'Cancelled, and nothing was changed');
}
