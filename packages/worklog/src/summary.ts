import { type Comment, isByStranger, WORKLOG_OPENING } from '@yurtle-kanban/yurtle/text';
import type { Deed, WorkEvent } from './events.ts';

export interface RunSummary {
  agent: string;
  outcome: string;
  start: string;
  end: string;
  deeds: Deed[];
}

type Signed = Pick<Comment, 'author' | 'content'>;

const HEADLINE = new RegExp(String.raw`^${WORKLOG_OPENING}(.+), from (\d\S+Z) to (\d\S+Z): (.+)\.`);
const DEED = /^ {4}(read|wrote|edited|ran) +(.+)$/gm;
const MOST_LISTED = { edited: 500, wrote: 500, read: 50, ran: 50 } as const;

export function summarise(events: readonly (WorkEvent & Deed)[], agent: string, outcome: string): RunSummary {
  const deeds = new Map(events.map(({ kind, what }) => [`${kind} ${what}`, { kind, what }]));
  return { agent, outcome, start: events[0]?.at ?? '', end: events.at(-1)?.at ?? '', deeds: [...deeds.values()] };
}

/** A comment. The list is indented, so that nothing in it can become a heading, a checkbox or Turtle. */
export function summaryText({ agent, outcome, start, end, deeds }: RunSummary): string {
  const lines = Object.entries(MOST_LISTED).flatMap(([kind, most]) => {
    const all = deeds.filter((deed) => deed.kind === kind).map(({ what }) => `    ${kind.padEnd(6)} ${what}`);
    return all.length > most ? [`    (${kind} ${all.length - most} more)`, ...all.slice(-most)] : all;
  });
  return `${WORKLOG_OPENING}${agent}, from ${start} to ${end}: ${outcome}.\n\n${lines.join('\n')}`;
}

export function runsIn(comments: readonly Signed[]): RunSummary[] {
  return comments.flatMap((comment) => readSummary(comment) ?? []);
}

export function changedFiles({ deeds }: RunSummary): string[] {
  return [...new Set(deeds.flatMap(({ kind, what }) => (kind === 'edited' || kind === 'wrote' ? what : [])))];
}

export function readSummary(comment: Signed): RunSummary | undefined {
  if (isByStranger(comment)) return undefined;
  const [, agent, start = '', end = '', outcome = ''] = HEADLINE.exec(comment.content.trim()) ?? [];
  const deeds = [...comment.content.matchAll(DEED)].map(([, kind, what]) => ({ kind, what }) as Deed);
  return agent ? { agent, outcome, start, end, deeds } : undefined;
}
