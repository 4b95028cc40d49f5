import type { Project } from '@yurtle-kanban/store';
import { fingerprintOf } from '../survey/fingerprint.ts';
import { locate } from '../survey/locate.ts';
import { recordTrust } from '../survey/trust.ts';

/** Trusts a plugin's files as they are now. One that is missing gets no trust in advance. */
export function trustPlugin(project: Project, source: string): void {
  const location = locate(source, project.root);
  recordTrust(project, source, location && fingerprintOf(location).hash);
}

export function untrustPlugin(project: Project, source: string): void {
  recordTrust(project, source, undefined);
}
