import { readBody } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import type { Row } from '../fields/field.ts';
import { fieldTable } from '../fields/table.ts';
import { entriesOf, fieldValue } from '../fields/values.ts';
import { fieldText, sameName } from '../items/fields.ts';
import type { ItemHandle } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import { statusName } from '../items/status.ts';
import { ancestorsOf, openChildren } from '../structure/family.ts';
import { hasExpiredLease, type Leased, leaseEnd } from '../team/leases.ts';
import { agentNamed } from '../team/roster.ts';
import { formatDay } from '../time.ts';
import { firstFew } from '../wording.ts';
import { dependenciesAreMet, describeDependency, unmetDependencies } from './dependencies.ts';

/** Finding the first few is much quicker than sorting them all. */
const FIRST_JUDGED = 4;

/** Without an actor, only unassigned items can be picked. Without a time, no lease has run out, and today is the system's. */
export function isPickable(board: Board, item: Item, actor: string | undefined, now?: Date): boolean {
  return (
    isOpen(board, item, actor, now) &&
    !whyUnable(board, item, actor) &&
    !deferredUntil(board, item, now) &&
    dependenciesAreMet(board, item) &&
    !isBounced(board, item) &&
    !whyFamilyHolds(board, item, now)
  );
}

/** The first reason why an actor cannot pick an item. */
export function whyNotPickable(board: Board, item: Item, actor: string | undefined, now?: Date): string | undefined {
  if (item.status !== 'ready') return `status is ${statusName(item.status, board.settingsOf(item).theme)}, not ready`;
  if (!isFreeFor(item, actor)) return `held by ${item.assignee}`;
  return whyNotWorkable(board, item, now) ?? whyUnable(board, item, actor);
}

/** Which of an item's `needs` an actor lacks. Whoever is not registered has no abilities. */
export function whyUnable(board: Board, item: Item, actor: string | undefined): string | undefined {
  const needs = needsOf(board, item);
  if (needs.length === 0 || actor === undefined) return undefined;
  const can = agentNamed(board, actor)?.can ?? [];
  const lacking = needs.filter((need) => !can.includes(need.trim().toLowerCase()));
  return lacking.length > 0 ? `needs ${lacking.join(', ')}, which ${actor} is not registered for` : undefined;
}

/** Whether the registered agents have a say in whether an actor can pick an item. */
export function turnsOnAgents(board: Board, row: Row, actor?: string): boolean {
  if (row.status === 'ready') return needsOf(board, row).length > 0;
  return leaseEnd(row) !== null && !sameName(row.assignee, actor);
}

/** The first reason why work on an item cannot start, whoever holds it. */
export function whyNotWorkable(board: Board, item: Item, now?: Date): string | undefined {
  const day = deferredUntil(board, item, now);
  if (day) return `deferred until ${day}`;
  if (isBounced(board, item))
    return `bounced by ${fieldText(item.metadata.bounced_by) ?? 'someone'}, and its text has not changed since`;
  const [unmet] = unmetDependencies(board, item);
  return unmet && `waiting on ${describeDependency(board, unmet)}`;
}

/** Why an item that could be claimed by name is not offered: its work is in its children, or an ancestor waits. */
export function whyFamilyHolds(board: Board, item: Item, now?: Date): string | undefined {
  const children = openChildren(board, item);
  if (children.length > 0) return `has open children: ${firstFew(children.map(({ id }) => id))}`;
  for (const ancestor of ancestorsOf(board, item)) {
    const wait = waitOf(board, ancestor, now);
    if (wait) return `its parent ${ancestor.id} is ${wait}`;
  }
  return undefined;
}

function waitOf(board: Board, parent: Item, now: Date | undefined): string | undefined {
  if (parent.finished) return undefined;
  if (parent.status === 'blocked') return 'blocked';
  const day = deferredUntil(board, parent, now);
  if (day) return `deferred until ${day}`;
  if (dependenciesAreMet(board, parent)) return undefined;
  // A parent that depends on its own parts would otherwise hold them up for ever.
  const unmet = unmetDependencies(board, parent).find(
    ({ decider }) => !decider || !ancestorsOf(board, decider).includes(parent),
  );
  return unmet && `waiting on ${describeDependency(board, unmet)}`;
}

/** In pick order. Each is judged when it is asked for, since most callers take the first. */
export function* pickableItems(board: Board, actor: string | undefined, now?: Date): Generator<Item, void> {
  const abandoned = board.among('leased').filter((each) => each.status !== 'ready' && isOpen(board, each, actor, now));
  const isReady = (each: ItemHandle): boolean => each.status === 'ready' && isOpen(board, each, actor, now);
  for (let [judged, limit] = [0, FIRST_JUDGED]; ; [judged, limit] = [limit, limit * 16]) {
    const first = sortItems(board.firstToPick('ready', isReady, limit).concat(abandoned), pickOrder, limit);
    for (const { item } of first.slice(judged)) if (isPickable(board, item, actor, now)) yield item;
    if (first.length < limit) return;
  }
}

/** The items for which `turnsOnAgents` may hold. */
export function mayTurnOnAgents(board: Board): ItemHandle[] {
  const needing = board.among('needs').filter(({ status }) => status === 'ready');
  return needing.concat(board.among('leased').filter(({ status }) => status === 'in_progress'));
}

/** Changes when the wording of a file's body does, and not with its line ends or trailing space. */
export function bodyHash(text: string): string {
  const lines = readBody(text)
    .body.split('\n')
    .map((line) => line.trimEnd());
  const body = lines.join('\n').replace(/^\n+/, '').trimEnd();
  // Loaded here because few reads need it.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(body).digest('hex');
}

/** Ready and not someone else's, or abandoned by someone else. */
function isOpen(board: Board, item: Leased, actor: string | undefined, now: Date | undefined): boolean {
  if (item.status === 'ready') return isFreeFor(item, actor);
  return now !== undefined && hasExpiredLease(board, item, now) && !sameName(item.assignee, actor);
}

function isFreeFor(item: Pick<Item, 'assignee'>, actor: string | undefined): boolean {
  return item.assignee === null || sameName(item.assignee, actor);
}

/** A board that has declared `defer` anew means something else by it. */
function deferredUntil(board: Board, item: Item, now: Date | undefined): string | undefined {
  const field = fieldTable(board.config).get('defer');
  const day = field && !field.declared && fieldValue(board, field, item);
  return typeof day === 'string' && day > formatDay(now ?? new Date()) ? day : undefined;
}

function needsOf(board: Board, row: Row): string[] {
  const field = row.metadata.needs === undefined ? undefined : fieldTable(board.config).get('needs');
  return field && !field.declared ? entriesOf(fieldValue(board, field, row)).map(String) : [];
}

function isBounced(board: Board, item: Item): boolean {
  const stamp = item.metadata.bounce_sha;
  return typeof stamp === 'string' && stamp === bodyHash(board.readText(item));
}
