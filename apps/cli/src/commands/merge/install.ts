import { realpathSync } from 'node:fs';
import { KanbanError } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'merge-driver.install'>({
  input: () => ({ program: thisProgram() }),
  text({ answer }) {
    const advice = '\n  Commit .gitattributes. Each other clone runs this command once.';
    return answer.message + (answer.attributes.length > 0 ? advice : '');
  },
});

/** For `init`, whose board is of use without the driver, and without git. Gives the lines to show. */
export async function tryInstallDriver(cli: Cli): Promise<string[]> {
  try {
    const { answer } = await cli.run('merge-driver.install', { program: thisProgram() });
    return answer.attributes.length > 0 ? ['Git now merges items field by field; commit .gitattributes too'] : [];
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    if (error.code !== 'refused') cli.warn(`The merge driver was not installed: ${error.message}`);
    return [];
  }
}

/** So that git finds this very program, on the PATH or not. */
function thisProgram(): string[] {
  const script = process.argv[1];
  return script ? [process.execPath, realpathSync(script)] : [];
}
