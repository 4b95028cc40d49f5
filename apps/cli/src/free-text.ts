import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/core';
import type { Cli } from './cli.ts';
import { readUpTo } from './host.ts';

/** No command takes more text than 8 MiB, which is twice that as UTF-16. */
const MOST_BYTES = 16 * 2 ** 20;

/** Windows PowerShell writes UTF-16 for `>`. */
const UTF_16_MARKS: Partial<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** The text of an option such as `--body`, or of its twin `--body-file`, which names a file or `-` for stdin. */
export async function freeText(
  cli: Cli,
  fileFlag: string,
  text: string | undefined,
  file: string | undefined,
): Promise<string | undefined> {
  if (file === undefined) return text;
  if (text !== undefined) throw new KanbanError('usage', `Give the text or ${fileFlag}, not both`);
  const content = await readUserFile(cli, file);
  if (content.trim() !== '') return content;
  throw new KanbanError('invalid_input', `${file === '-' ? 'Standard input' : file} is blank`);
}

/** A UTF-8 file that the user named, or stdin for `-`. */
export async function readUserFile(cli: Cli, file: string, { allowsUtf16 = false } = {}): Promise<string> {
  const bytes = await (file === '-'
    ? readPiped(cli, MOST_BYTES)
    : readUpTo(createReadStream(resolve(cli.host.cwd, file)), MOST_BYTES));
  if (bytes.length > MOST_BYTES) {
    throw new KanbanError('limit_exceeded', `${file === '-' ? 'Standard input' : file} is too large`, {
      hint: 'The limit is 8 MiB for a plan or an item, 1 MiB for a .env file, and 64 KiB for a secret.',
    });
  }
  try {
    const marked = allowsUtf16 && UTF_16_MARKS[Buffer.from(bytes.subarray(0, 2)).toString('hex')];
    return new TextDecoder(marked || 'utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new KanbanError('invalid_input', `${file === '-' ? 'Standard input' : file} is not UTF-8`, {
      hint: 'Save it as UTF-8.',
      cause,
    });
  }
}

/** Gives more than `mostBytes` only to show that there is more. */
export async function readPiped({ host: { stdin } }: Cli, mostBytes: number): Promise<Uint8Array> {
  if (!stdin.isTerminal) return stdin.read(mostBytes);
  throw new KanbanError('invalid_input', 'Nothing is piped to standard input', {
    hint: 'Pipe the text in, or name a file.',
  });
}
