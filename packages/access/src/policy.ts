// What the catalogue's `effect` and `withheld` leave open. An entry that is in no list here needs the scope of its effect.
import type { Scope } from './key.ts';

/** They are about keys, so a server that asks for none does not run them. */
export const KEEPS_THE_DOOR: readonly string[] = ['keys.create', 'keys.list', 'keys.revoke', 'audit'];

export const AUDITS_ITSELF: readonly string[] = [...KEEPS_THE_DOOR, 'share.create', 'share.revoke'];

export const HIGHER_SCOPES: Partial<Record<Scope, readonly string[]>> = {
  delete: ['remove', 'comment.delete', 'view.remove', 'agents.remove'],
  admin: [
    ...KEEPS_THE_DOOR,
    ...['column.add', 'column.rename', 'column.remove', 'control.halt', 'control.resume'],
    ...['renumber', 'validate.fix'],
  ],
};

/** Inputs that need `admin`, by entry. Those of `sync` are about the server's clone and other people's writes. */
export const ADMIN_INPUTS: Readonly<Record<string, readonly string[]>> = { sync: ['push', 'retry', 'drop'] };

/** Inputs that say in whose name something is written, by entry. A key can give only its own. */
export const SIGNED_INPUTS: Readonly<Record<string, readonly string[]>> = {
  comment: ['author'],
  'agents.register': ['name'],
  'agents.heartbeat': ['name'],
};

/** They neither read nor change an item, so they are the same for every key. */
export const BESIDE_THE_BOARD: readonly string[] = ['agents.register', 'agents.heartbeat'];

/** Inputs by which a step of a plan would choose among all items, and so not for a limited key. */
export const CHOOSING_INPUTS: readonly string[] = ['where', 'ifNew', 'threshold'];

/** All that a limited key can run: what knows nothing but the Board that it is handed, and changes only items. */
export const WITHIN_LIMITS: ReadonlySet<string> = new Set([
  ...BESIDE_THE_BOARD,
  ...['show', 'moves', 'deps', 'epic.show', 'edit.text', 'attachment'],
  ...['list', 'roadmap', 'history', 'blocked', 'next', 'board', 'boards', 'stats', 'states', 'control.status'],
  ...['metrics', 'forecast', 'timeline', 'flow', 'export', 'search', 'similar', 'duplicates'],
  ...['query', 'query.plain', 'query.saved', 'graph.show', 'graph.schema', 'graph.ontology', 'graph.names'],
  ...['experiment.status', 'hdd.verdict', 'hdd.critical-path', 'hdd.blockers', 'hdd.validate', 'hdd.links'],
  ...['hdd.map', 'hdd.index', 'prime', 'apply'],
  ...['create', 'update', 'move', 'reopen', 'rank', 'attach', 'archive', 'restore', 'remove'],
  ...['comment', 'comment.edit', 'comment.delete', 'claim', 'release', 'bounce', 'epic.create', 'epic.add'],
  ...['check', 'uncheck', 'criterion.add', 'criterion.edit', 'criterion.remove'],
  ...['idea.create', 'literature.create', 'paper.create', 'measure.create', 'hypothesis.create'],
  ...['experiment.create', 'experiment.run', 'experiment.finish'],
]);
