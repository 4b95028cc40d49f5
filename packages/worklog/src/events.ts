import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove } from '@yurtle-kanban/system';

export interface Deed {
  kind: 'read' | 'wrote' | 'edited' | 'ran';
  /** A path from the top of the repository, or a command. */
  what: string;
}

/** It holds the clues to its item, since reading the board would slow the host. */
export interface WorkEvent {
  /** `heard` and `said` are messages. `took` and `left` mark when this clone began and ended work on the item `what`. */
  kind: Deed['kind'] | 'heard' | 'said' | 'took' | 'left';
  what: string;
  diff?: string | undefined;
  at: string;
  agent?: string | undefined;
  item?: string | undefined;
  branch?: string | undefined;
}

const folderOf = (stateFolder: string): string => join(stateFolder, 'worklog');

/** What is recorded only on request. */
const EXTRAS = ['messages', 'diffs'] as const;
export type Extra = (typeof EXTRAS)[number];

/** Without `extras`, those that were asked for stay. */
export function turnOn(stateFolder: string, extras?: Partial<Record<Extra, boolean | undefined>>): void {
  mkdirSync(folderOf(stateFolder), { recursive: true });
  setSwitch(stateFolder, 'off', false);
  if (extras) for (const extra of EXTRAS) setSwitch(stateFolder, extra, extras[extra] === true);
}

/** The events stay. */
export function turnOff(stateFolder: string): void {
  if (isOn(stateFolder)) setSwitch(stateFolder, 'off', true);
}

export function isOn(stateFolder: string): boolean {
  return existsSync(folderOf(stateFolder)) && !existsSync(join(folderOf(stateFolder), 'off'));
}

export function keeps(stateFolder: string, extra: Extra): boolean {
  return existsSync(join(folderOf(stateFolder), extra));
}

function setSwitch(stateFolder: string, name: Extra | 'off', isSet: boolean): void {
  if (isSet) writeFileSync(join(folderOf(stateFolder), name), '');
  else remove(join(folderOf(stateFolder), name));
}

export function isDeed(event: WorkEvent): event is WorkEvent & Deed {
  return ['read', 'wrote', 'edited', 'ran'].includes(event.kind);
}

/** It starts a new line, so that a write that was cut off spoils no other event. */
export function appendEvent(stateFolder: string, event: WorkEvent): void {
  const file = join(folderOf(stateFolder), `${event.at.slice(0, 10)}.jsonl`);
  appendFileSync(file, `\n${JSON.stringify(event)}`, { mode: 0o600 });
}

/** Oldest first. `since` is an ISO time in UTC. */
export function readEvents(stateFolder: string, since = ''): WorkEvent[] {
  if (!existsSync(folderOf(stateFolder))) return [];
  return readdirSync(folderOf(stateFolder))
    .filter((name) => name.endsWith('.jsonl') && name >= since.slice(0, 10))
    .sort()
    .flatMap((name) => readFileSync(join(folderOf(stateFolder), name), 'utf8').split('\n'))
    .flatMap(parseEvent)
    .filter(({ at }) => at > since);
}

function parseEvent(line: string): WorkEvent[] {
  try {
    const event = JSON.parse(line);
    return typeof event.at === 'string' && typeof event.what === 'string' ? [event] : [];
  } catch {
    return [];
  }
}
