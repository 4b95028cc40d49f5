import type { EntryName, Input, WriteResult } from '@yurtle-kanban/core';
import type { Session } from '../state/session.ts';

/** Runs one of the catalogue's writes, and says what came of it. It throws a refusal. */
export async function runWrite<Name extends EntryName>(
  session: Session,
  name: Name,
  input: Input<Name>,
): Promise<WriteResult<unknown>> {
  const result = (await session.service.run(name, input, session.options.recording)).answer as WriteResult<unknown>;
  session.report(result);
  return result;
}

/** The cursor stays free while the write is under way. */
export function startWrite<Name extends EntryName>(session: Session, name: Name, input: Input<Name>): void {
  session.work('Saving', () => runWrite(session, name, input)).catch(session.around.crash);
}

/** For what was typed: the dialog stays, with its text, unless the write succeeds. */
export async function writeTyped<Name extends EntryName>(
  session: Session,
  name: Name,
  input: Input<Name>,
): Promise<WriteResult<unknown> | undefined> {
  let result: WriteResult<unknown> | undefined;
  await session.work('Saving', async () => {
    result = await runWrite(session, name, input);
    session.dialog = undefined;
  });
  return result;
}
