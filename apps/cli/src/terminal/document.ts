import type { Cli } from '../cli.ts';
import { escapeLines } from './escape.ts';

/** A pipe gets the format's exact bytes. A terminal must not be steered by them. */
export function printDocument(cli: Cli, text: string): void {
  cli.host.stdout.write(cli.host.stdout.isTerminal ? escapeLines(text.replaceAll('\r\n', '\n')) : text);
}
