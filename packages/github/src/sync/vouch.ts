import type { Comment, Issue } from '../api/shapes.ts';
import { splitMarker } from '../text/markers.ts';
import type { Run } from './run.ts';

/** Notes which of these have a marker that counts. A stranger's could otherwise pass their text off as an item's. */
export async function vouchFor(
  { repository, vouched }: Pick<Run, 'repository' | 'vouched'>,
  kind: 'issue' | 'comment',
  written: readonly (Issue | Comment)[],
): Promise<void> {
  for (const each of written)
    if (splitMarker(each.body).key && (await repository.isByInsider(each))) vouched.add(`${kind}:${each.id}`);
}
