// The part of a board that it takes to show one answer.
import {
  Board,
  type Config,
  type FileFacts,
  type Finding,
  idKey,
  type ScannedFile,
  type Snapshot,
} from '@yurtle-kanban/board';
import { needsCheckout } from './needs-checkout.ts';

export interface Excerpt {
  root: string;
  config: Config;
  warnings: readonly Finding[];
  files: ScannedFile[];
  contents: Map<string, Uint8Array>;
}

/** Cached facts are getters, so they are copied by name. */
const FACTS: Record<keyof FileFacts, true> = {
  kind: true,
  id: true,
  title: true,
  type: true,
  status: true,
  priority: true,
  assignee: true,
  created: true,
  tags: true,
  dependsOn: true,
  related: true,
  supersededBy: true,
  resolution: true,
  priorityRank: true,
  rankPlace: true,
  valueSummary: true,
  computeRequirement: true,
  metadata: true,
  parentLink: true,
  lastMove: true,
  lastCommentAt: true,
  tripleCount: true,
  faults: true,
};
const LONGEST_NAME = 300;

/** The settings, and the items that the answer names. */
export function excerptOf(board: Board, answer: unknown): Excerpt {
  const texts = [...textsIn(answer)];
  const named = new Set(texts.map((text) => idKey((text.startsWith('[[') && board.find(text)?.id) || text.trim())));
  const handles = [...board.handles, ...board.archivedHandles].filter(({ id }) => named.has(idKey(id)));
  const paths = new Set(handles.map(({ path }) => path));
  // A list's chosen fields may be the description or the comments, which are read from the files.
  const shownWhole = Array.isArray((answer as { fields?: unknown } | undefined)?.fields) ? [...paths] : [];
  board.snapshot.prefetch?.(shownWhole);
  return {
    root: board.root,
    config: sharedConfig(board.config),
    warnings: board.warnings,
    files: board.source.files.filter(({ path }) => paths.has(path)).map(plainFile),
    contents: new Map(shownWhole.map((path) => [path, new Uint8Array(board.readBytes({ path }))])),
  };
}

export class ExcerptBoard extends Board {
  readonly #warnings: readonly Finding[];

  constructor({ root, config, warnings, files, contents }: Excerpt) {
    const refuse = (path: string): never => {
      throw needsCheckout(`Reading ${path}`);
    };
    const snapshot: Snapshot = { read: (path) => contents.get(path) ?? refuse(path), list: refuse };
    super({ root, home: root, config, files, snapshot, themes: snapshot });
    this.#warnings = warnings;
  }

  override get warnings(): readonly Finding[] {
    return this.#warnings;
  }

  /** A server does not start without a board. */
  override get exists(): boolean {
    return true;
  }
}

/** Hooks and plugins' settings may hold addresses and passwords. A new setting stays on the server until it is named here. */
function sharedConfig(config: Config): Config {
  const { file, multiBoard, boards, defaultBoard, fields, views, workflows, control, sync, commit, additions } = config;
  return {
    ...{ file, multiBoard, boards, defaultBoard, fields, views, workflows, control, sync, commit },
    ...{ hooks: [], plugins: [], graph: { include: [] }, warnings: [] },
    ...(additions && { additions: { ...additions, ontologies: [] } }),
  };
}

function plainFile({ path, hash, facts }: ScannedFile): ScannedFile {
  const known = Object.keys(FACTS).map((key) => [key, facts[key as keyof FileFacts]]);
  return { path, hash, facts: Object.fromEntries(known.filter(([, value]) => value !== undefined)) };
}

function textsIn(answer: unknown): Set<string> {
  const texts = new Set<string>();
  // A set's loop also reaches what is added on the way.
  const values = new Set([answer]);
  for (const value of values) {
    if (typeof value === 'string' && value.length <= LONGEST_NAME) texts.add(value);
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    for (const part of value instanceof Map || value instanceof Set ? value : Object.values(value)) values.add(part);
  }
  return texts;
}
