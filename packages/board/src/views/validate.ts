import { resolve } from 'node:path';
import type { Board } from '../board.ts';
import { CONTROL_FILE } from '../config/files.ts';
import { KanbanError } from '../errors.ts';
import { fieldProblems } from '../fields/problems.ts';
import { metadataFields } from '../fields/table.ts';
import { readAllocations } from '../items/allocations.ts';
import { idKey, looksLikeId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { LOSES_A_VALUE } from '../items/resolve.ts';
import { stemOf } from '../paths.ts';
import { findLoops } from '../rules/cycles.ts';
import { dependencyLoops, dependencyPath, describeChain, findTarget, isRedirected } from '../rules/dependencies.ts';
import { RESOLUTIONS, replacementsOf } from '../rules/resolutions.ts';
import type { Finding } from '../snapshot.ts';
import { parentsOf } from '../structure/family.ts';
import { checkBounceStamp } from './bounce-stamp.ts';
import { checkDeadlocks } from './deadlocks.ts';
import { listItems } from './lists.ts';

export interface Validation {
  valid: boolean;
  items_checked: number;
  /** Faults that make the board invalid. Their paths are absolute. */
  issues: Finding[];
  /** Things that were read as well as they could be. */
  warnings: Finding[];
}

const ISSUE_TYPES = new Set([
  'unparseable',
  'duplicate_id',
  'filename_mismatch',
  'dependency_cycle',
  'dangling_dependency',
  'bad_supersession',
  'swallowing_fence',
  'malformed_bounce_stamp',
  'bad_control_file',
  'bad_allocation_file',
  'unknown_condition',
  'refused_plugin',
]);

export function validateBoard(board: Board): Validation {
  const faults = new Map(board.source.files.map(({ path, facts }) => [path, facts.faults ?? []]));
  const fields = metadataFields(board.config);
  const ofItem = (item: Item): Finding[] => {
    const inFile = (faults.get(item.path) ?? [])
      .filter(({ code }) => !LOSES_A_VALUE.has(code))
      .map(({ code, severity: _, ...fault }) => ({ type: code, ...fault }));
    const inFields = fields.flatMap((field) => [...fieldProblems(board, field, item)]);
    return [
      ...checkIdentity(board, item),
      ...checkLinks(board, item),
      ...checkValues(item),
      ...checkBounceStamp(board, item),
      ...inFields,
      ...inFile,
    ].map((finding) => ({ ...finding, id: item.id, file: item.path }));
  };
  const findings = [
    board.warnings,
    board.items.flatMap(ofItem),
    checkLoops(board),
    checkDeadlocks(board),
    checkProjectFiles(board),
    checkViews(board),
  ]
    .flat()
    .map((finding) => (finding.file ? { ...finding, file: resolve(board.root, finding.file) } : finding));
  const issues = findings.filter(({ type }) => ISSUE_TYPES.has(type));
  return {
    valid: issues.length === 0,
    items_checked: board.items.length,
    issues,
    warnings: findings.filter(({ type }) => !ISSUE_TYPES.has(type)),
  };
}

/** Case and Unicode form are left to the file system. */
export function nameMatchesId({ id, path }: Item): boolean {
  const fold = (text: string): string => text.normalize('NFC').toUpperCase();
  return fold(stemOf(path)).startsWith(fold(id));
}

function* checkIdentity(board: Board, item: Item): Iterable<Finding> {
  const [first] = board.withId(item.id);
  if (first && first !== item) {
    yield {
      type: 'duplicate_id',
      other_file: resolve(board.root, first.path),
      message: `Duplicate ID '${item.id}': ${first.path} has it too`,
    };
  }
  if (!nameMatchesId(item)) {
    yield {
      type: 'filename_mismatch',
      expected_prefix: item.id,
      message: `File name '${stemOf(item.path)}' doesn't start with ID '${item.id}'`,
    };
  }
}

function* checkLinks(board: Board, item: Item): Iterable<Finding> {
  // Free text such as "supplier sign-off" is a fair thing to wait on.
  for (const target of item.dependsOn.filter((id) => looksLikeId(id) && !findTarget(board, id))) {
    yield { type: 'dangling_dependency', target, message: `${item.id} depends on ${target}, which is on no board` };
  }
  for (const target of item.supersededBy.filter((id) => !findTarget(board, id))) {
    yield { type: 'bad_supersession', message: `${item.id} is superseded by ${target}, which is on no board` };
  }
  if (isRedirected(item) && item.supersededBy.length === 0) {
    yield {
      type: 'bad_supersession',
      message: `${item.id} is resolved as ${item.resolution} but has no superseded_by`,
    };
  }
}

function* checkValues(item: Item): Iterable<Finding> {
  if (item.resolution && !RESOLUTIONS.some((known) => known === item.resolution)) {
    yield {
      type: 'unknown_resolution',
      message: `The resolution ${item.resolution} has no effect. Choose from: ${RESOLUTIONS.join(', ')}`,
    };
  }
}

function checkLoops(board: Board): Finding[] {
  const smallest = (loop: Item[]): Item =>
    loop.reduce((a, b) => (idKey(a.id).localeCompare(idKey(b.id), 'en', { numeric: true }) <= 0 ? a : b));
  const dependencies = dependencyLoops(board)
    .map(smallest)
    .map((start) => {
      const ids = dependencyPath(board, start, start) ?? [];
      return { type: 'dependency_cycle', ids, file: start.path, message: `Dependency cycle: ${describeChain(ids)}` };
    });
  const replacements = findLoops(board.items, (item) => replacementsOf(board, item))
    .map(smallest)
    .map(({ id, path }) => ({
      type: 'bad_supersession',
      id,
      file: path,
      message: `The superseded_by chain of ${id} leads back to it`,
    }));
  const parents = findLoops(board.items, (item) => parentsOf(board, item))
    .map(smallest)
    .map(({ id, path }) => ({
      type: 'parent_cycle',
      id,
      file: path,
      message: `The parents of ${id} lead back to it, so none of them can be picked`,
    }));
  return [...dependencies, ...replacements, ...parents];
}

function checkViews(board: Board): Finding[] {
  return board.config.views.flatMap(({ name }) => {
    try {
      listItems(board, { view: name, limit: 1 });
      return [];
    } catch (fault) {
      if (!(fault instanceof KanbanError)) throw fault;
      const message = `The view ${name} cannot be used. ${fault.message}. ${fault.hint ?? ''}`.trim();
      return { type: 'bad_view', file: board.config.file ?? undefined, message };
    }
  });
}

function checkProjectFiles(board: Board): Finding[] {
  const { error } = board.config.control;
  const findings: Finding[] = error
    ? [{ type: 'bad_control_file', file: CONTROL_FILE, message: `The board counts as halted: ${error}` }]
    : [];
  try {
    readAllocations(board.snapshot);
  } catch (fault) {
    if (!(fault instanceof KanbanError)) throw fault;
    findings.push({ type: 'bad_allocation_file', message: fault.message });
  }
  return findings;
}
