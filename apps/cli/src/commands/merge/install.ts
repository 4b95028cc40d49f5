import { realpathSync } from 'node:fs';
import { KanbanError } from '@yurtle-kanban/core';
import type { DriverInstallation } from '@yurtle-kanban/core/merge';
import type { Cli } from '../../cli.ts';

/** Installs the merge driver so that git finds this very program, on the PATH or not. Undefined outside git. */
export async function installDriver(cli: Cli): Promise<DriverInstallation | undefined> {
  const [service, { installMergeDriver }] = await Promise.all([cli.service(), import('@yurtle-kanban/core/merge')]);
  const script = process.argv[1];
  return installMergeDriver(
    service.root,
    await service.getConfig(),
    script ? [process.execPath, realpathSync(script)] : [],
  );
}

/** For `init`, whose board is of use without the driver too. Gives the lines to show. */
export async function tryInstallDriver(cli: Cli): Promise<string[]> {
  try {
    const installation = await installDriver(cli);
    return installation?.attributes.length ? ['Git now merges items field by field; commit .gitattributes too'] : [];
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    cli.warn(`The merge driver was not installed: ${error.message}`);
    return [];
  }
}
