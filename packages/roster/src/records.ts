import { KanbanError, parseInterval } from '@yurtle-kanban/board';
import type { Agent } from '@yurtle-kanban/board/team';
import { isDeviceName } from '@yurtle-kanban/system/names';

export const REF_PREFIX = 'refs/yurtle-kanban/agents/';

/** The bytes of a name, which may each take three characters of a file's name. */
const LONGEST_NAME = 64;
const MOST_ABILITIES = 100;
const LONGEST_PAUSE_SECONDS = 86_400;
const LONGEST_RECORD = 256 * 1024;

export interface Registration {
  name: string;
  machine: string;
  can?: readonly string[] | undefined;
  /** Such as `30s` or `10m`. */
  every?: string | undefined;
}

/** The last part of an agent's ref. Any name gives a legal one, and names that differ only in case give the same. */
export function keyOf(name: string): string {
  const inHex = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '_$&');
  const key = name
    .trim()
    .toLowerCase()
    .replace(/[^a-z0-9-]/gu, inHex);
  return isDeviceName(key) ? key.replace(/^./, inHex) : key;
}

/** What a registration leaves out stays as it was. */
export function recordOf({ name, machine, can, every }: Registration, earlier: Agent | undefined, now: Date): Agent {
  const abilities = [...new Set(can?.flatMap((each) => each.trim().toLowerCase() || []) ?? earlier?.can)];
  const seconds = every === undefined ? (earlier?.every ?? 60) : parseInterval('time between heartbeats', every) / 1000;
  const long = [name, ...abilities].find((word) => Buffer.byteLength(word.trim()) > LONGEST_NAME);
  if (long) refuse(`A name or an ability has ${LONGEST_NAME} bytes at most, unlike ${long.slice(0, LONGEST_NAME)}…`);
  if (abilities.length > MOST_ABILITIES) refuse(`An agent has ${MOST_ABILITIES} abilities at most`);
  if (seconds > LONGEST_PAUSE_SECONDS) refuse('Heartbeats are a day apart at most');
  return {
    name: name.trim(),
    machine,
    can: abilities,
    every: seconds,
    seenAt: now.toISOString(),
    editing: earlier?.editing ?? [],
  };
}

/** Undefined for anything but a whole record under its own key. Whoever can push may have written it. */
export function readRecord(key: string, text: string): Agent | undefined {
  try {
    const { name, machine, can, every, seenAt, editing, slotOf } = JSON.parse(text.slice(0, LONGEST_RECORD)) as Agent;
    const texts = [name, machine, slotOf ?? '', ...can, ...editing.flatMap(({ id, files }) => [id, ...files])];
    const isWhole =
      [can, ...editing.map(({ files }) => files)].every(Array.isArray) &&
      texts.every((each) => typeof each === 'string') &&
      Number.isFinite(every) &&
      every > 0 &&
      every <= LONGEST_PAUSE_SECONDS;
    if (!isWhole || keyOf(name) !== key) return undefined;
    return { name, machine, can, every, seenAt: new Date(seenAt).toISOString(), editing, ...(slotOf && { slotOf }) };
  } catch {
    return undefined;
  }
}

function refuse(message: string): never {
  throw new KanbanError('invalid_input', message);
}
