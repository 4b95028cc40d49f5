// A line for the header, one for the tips, and one for each mention. So one item's are found without parsing the rest.
import { foldIds } from '@yurtle-kanban/ids';

const [TAB, NEWLINE] = [9, 10];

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
  const lines = mentions.map((mention) => `${keyOf(mention.words)}\t${JSON.stringify(mention)}`);
  return Buffer.from([JSON.stringify(header), JSON.stringify(searched), ...lines, ''].join('\n'));
}

export function headerOf(file: Buffer): Header {
  return JSON.parse(file.toString('utf8', 0, file.indexOf('\n')));
}

export function searchedOf(file: Buffer): Searched {
  return JSON.parse(file.toString('utf8', file.indexOf('\n'), firstMention(file)));
}

/** Those that may name the ID, or without one all. */
export function mentionsOf(file: Buffer, id?: string): Mention[] {
  const key = Buffer.from(id === undefined ? '\t' : keyOf(id));
  const mentions: Mention[] = [];
  for (let at = file.indexOf(key, firstMention(file)); at >= 0; ) {
    const [start, end] = [file.lastIndexOf(NEWLINE, at), file.indexOf(NEWLINE, at)];
    mentions.push(JSON.parse(file.toString('utf8', file.indexOf(TAB, start), end)));
    at = file.indexOf(key, end);
  }
  return mentions;
}

/** Each number gets an end, or a search for TASK-1 would stop at the lines of a thousand items. */
function keyOf(text: string): string {
  return foldIds(text).replace(/\d+/g, '$&#');
}

function firstMention(file: Buffer): number {
  return file.indexOf('\n', file.indexOf('\n') + 1) + 1;
}
