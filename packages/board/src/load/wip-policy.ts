import { WIP_POLICY_FILE } from '../config/files.ts';
import type { Finding, Snapshot } from '../snapshot.ts';
import { firstValue, nodesOf, parseSettingsDocument, type SettingsNode } from './turtle-settings.ts';
import type { BoardPolicy } from './wip-limits.ts';

const WIP = 'https://yurtle.dev/kanban/wip/';

/** The policy of each board that the policy file names. */
export function loadWipPolicy(project: Snapshot, warnings: Finding[]): Map<string, BoardPolicy> {
  const byBoard = new Map<string, BoardPolicy>();
  const bytes = project.read(WIP_POLICY_FILE);
  const document = bytes && parseSettingsDocument(WIP_POLICY_FILE, bytes, warnings);
  if (!document) return byBoard;

  const byIri = new Map<string | undefined, BoardPolicy>();
  for (const node of nodesOf(document, WIP, 'Policy')) {
    const board = firstValue(node, 'board') ?? 'default';
    const policy = byBoard.get(board) ?? { unlimited: false, columns: new Map() };
    policy.unlimited ||= isUnlimited(node);
    byBoard.set(board, policy);
    byIri.set(node.iri, policy);
  }
  // Type limits come last because they replace a column's own limit.
  for (const kind of ['ColumnLimit', 'TypeLimit']) {
    for (const node of nodesOf(document, WIP, kind)) {
      const columns = byIri.get(firstValue(node, 'policy'))?.columns;
      const column = firstValue(node, 'column');
      const type = firstValue(node, 'itemType')?.toLowerCase();
      const limit = isUnlimited(node) ? null : Number(firstValue(node, 'limit'));
      const isCount = limit === null || (Number.isInteger(limit) && limit >= 0);
      if (columns && column && isCount && kind === 'ColumnLimit') {
        columns.set(column, { wipLimit: limit || null, typeLimits: null });
      } else if (columns && column && isCount && type) {
        columns.set(column, { wipLimit: null, typeLimits: { ...columns.get(column)?.typeLimits, [type]: limit } });
      } else {
        const needs = `wip:policy, wip:column${kind === 'TypeLimit' ? ', wip:itemType' : ''} and a whole wip:limit`;
        warnings.push({
          type: 'bad_config',
          file: WIP_POLICY_FILE,
          message: `A wip:${kind} needs ${needs}. It is ignored`,
        });
      }
    }
  }
  return byBoard;
}

function isUnlimited(node: SettingsNode): boolean {
  return firstValue(node, 'unlimited')?.toLowerCase() === 'true';
}
