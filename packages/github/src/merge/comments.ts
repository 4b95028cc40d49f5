// A comment on the board has no ID. It is known by its stamp, a hash of its author and minute, and then by its text.
import { keyOf } from '../text/markers.ts';

/** The board knows this ending too, and takes no such comment for a worklog or a runner's note. */
const FROM_GITHUB = ' (GitHub)';

export interface BoardComment {
  stamp: string;
  text: string;
}

export interface Candidate {
  id: string;
  stamps: readonly string[];
  /** What it says on GitHub, and what it said when it was last synced. */
  texts: readonly string[];
  /** The stamp was recorded by a sync, so a comment that has it and another text was edited. */
  isSure: boolean;
}

/** A time without an offset is taken as written, so that every clone gives the same stamp. */
export function stampOf(author: string, time: string | null): string {
  const moment = time && /(?:Z|[+-]\d\d:\d\d)$/.test(time) ? Math.floor(Date.parse(time) / 60_000) : time;
  return keyOf(author.toLowerCase(), moment);
}

/** Nobody on GitHub can sign as someone on the board, unless the map of names says that they are the same. */
export function signatureOf(login: string, name: string | undefined): string {
  return name ?? login + FROM_GITHUB;
}

export function isFromGitHub(author: string): boolean {
  return author.endsWith(FROM_GITHUB);
}

/** The ID on GitHub of each of the board's comments, or undefined for a new one. */
export function matchComments(
  comments: readonly BoardComment[],
  candidates: readonly Candidate[],
): (string | undefined)[] {
  const free = new Set(candidates);
  const take = ({ stamp }: BoardComment, fits: (candidate: Candidate) => boolean): string | undefined => {
    const found = [...free].find((each) => each.stamps.includes(stamp) && fits(each));
    if (found) free.delete(found);
    return found?.id;
  };
  const unchanged = comments.map((comment) => take(comment, ({ texts }) => texts.includes(comment.text)));
  return comments.map((comment, index) => unchanged[index] ?? take(comment, ({ isSure }) => isSure));
}
