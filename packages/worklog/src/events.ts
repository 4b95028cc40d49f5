import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Deed {
  kind: 'read' | 'wrote' | 'edited' | 'ran';
  /** A path from the top of the repository, or a command. */
  what: string;
}

/** It holds the clues to its item, since reading the board would slow the host. */
export interface WorkEvent extends Deed {
  at: string;
  agent?: string | undefined;
  item?: string | undefined;
  branch?: string | undefined;
}

const folderOf = (stateFolder: string): string => join(stateFolder, 'worklog');

export function turnOn(stateFolder: string): void {
  mkdirSync(folderOf(stateFolder), { recursive: true });
}

export function isOn(stateFolder: string): boolean {
  return existsSync(folderOf(stateFolder));
}

/** It starts a new line, so that a write that was cut off spoils no other event. */
export function appendEvent(stateFolder: string, event: WorkEvent): void {
  const file = join(folderOf(stateFolder), `${event.at.slice(0, 10)}.jsonl`);
  appendFileSync(file, `\n${JSON.stringify(event)}`, { mode: 0o600 });
}

/** Oldest first. `since` is an ISO time in UTC. */
export function readEvents(stateFolder: string, since = ''): WorkEvent[] {
  if (!isOn(stateFolder)) return [];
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
