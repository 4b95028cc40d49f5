import { counted } from '@yurtle-kanban/board';
import type { Session } from '../state/session.ts';
import { menu } from './menu.ts';

/** Edits that were made by hand are published only when the user says so. */
export function askSync(session: Session): void {
  const count = session.status?.unpublished.length ?? 0;
  if (count === 0) {
    sync(session, false);
    return;
  }
  menu(session, 'Sync', [
    { label: 'Fetch only', choose: () => sync(session, false) },
    { label: `Also publish ${counted(count, 'edited file')}`, choose: () => sync(session, true) },
  ]);
}

function sync(session: Session, push: boolean): void {
  const { service, notices } = session;
  const job = async (): Promise<void> => {
    const { answer, json } = await service.run('sync', { push });
    const { sent = [], published = [], conflicts = [], refused = [], note } = answer;
    const { message } = (await json()) as { message: string };
    const counts = [sent.length > 0 && `${sent.length} sent`, published.length > 0 && `${published.length} published`];
    notices.say([message, ...counts].filter(Boolean).join(' · '));
    for (const { path, reason } of conflicts) notices.say(`Not published: ${path}. ${reason}`, 'error');
    for (const { summary, reason } of refused) notices.say(`Refused: ${summary}. ${reason}`, 'error');
    if (note) notices.warn(note);
  };
  session.work('Syncing', job).catch(session.around.crash);
}
