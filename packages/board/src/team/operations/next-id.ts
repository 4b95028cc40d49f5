import type { Board } from '../../board.ts';
import { required, TEXT } from '../../catalogue/index.ts';
import { reservedIds } from '../../items/allocations.ts';
import { idKey, requirePrefix } from '../../items/ids.ts';
import { nextId, recordAllocations, splitId } from '../../operations/allocate.ts';
import type { Change, FileChange } from '../../operations/operation.ts';
import { withChanges } from '../../operations/with-changes.ts';
import { defineWrite } from '../../operations/write.ts';

export interface AllocatedId {
  id: string;
  prefix: string;
  number: number;
}

/** Reserves the next ID of a prefix, for an item that is written later. */
export const allocateId = defineWrite({
  description: 'Reserve the next ID of a prefix, to give to a new item later',
  examples: ['next-id FEAT'],
  params: { prefix: required(TEXT, 'Such as FEAT, IDEA-R or H130.', { argument: true }) },
  recording: 'shared',
  neverWaits: true,
  output: { id: 'string', prefix: 'string', number: 'number' },
  plan(context, { prefix }): Change<AllocatedId> {
    const id = nextId(context, requirePrefix(prefix.trim()));
    return {
      files: recordAllocations(context, [id]),
      message: `Allocate ID: ${id}`,
      summary: `Allocated ${id}`,
      data: { id, ...splitId(id) },
    };
  },
  json: ({ data }) => data,
});

/** The IDs that a change brings into use, in a file or as a reservation. */
export function issuedIds(board: Board, files: readonly FileChange[]): string[] {
  const idsOf = ({ source, snapshot }: Board): string[] =>
    source.files.flatMap(({ facts }) => facts.id ?? []).concat(reservedIds(snapshot));
  const known = new Set(idsOf(board).map(idKey));
  const issued = [...new Set(idsOf(withChanges(board, files)))].filter((id) => !known.has(idKey(id)));
  // By number, so that each keeps its place when a write is planned again and they pass 999.
  return issued.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}
