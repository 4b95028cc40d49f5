import type { WriteOptions } from '@yurtle-kanban/store';
import type { KanbanService } from '../service.ts';

export type Recording = Pick<WriteOptions, 'commit' | 'push' | 'isPushImplied'>;

/** A team's server acknowledges a write once the remote has it, unless it has none or is told not to push. */
export async function recordingForTeam(service: KanbanService, asked: Recording): Promise<Recording> {
  if (asked.push !== undefined || asked.commit === false) return asked;
  const { remote } = (await service.run('status', {})).answer;
  return remote === null ? asked : { ...asked, push: true, isPushImplied: true };
}
