import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '@yurtle-kanban/board';
import { DRIVER_SETTING, driverCommand, missingAttributes } from '@yurtle-kanban/board/merge';
import { findRepository, readSetting, writeSetting } from '@yurtle-kanban/git';
import { statIfPresent, withKanbanErrors } from '@yurtle-kanban/store';

export interface DriverInstallation {
  /** The lines that were added to `.gitattributes`, which is to be committed. */
  attributes: string[];
  /** Whether this clone's git setting was new or different. */
  configured: boolean;
}

/**
 * Has git merge the board's files field by field. `program` is the command line's own words, such as Node and a
 * script; without it the driver relies on the PATH. Outside a repository nothing is done, and the answer is undefined.
 */
export function installMergeDriver(
  root: string,
  config: Config,
  program: readonly string[] = [],
): Promise<DriverInstallation | undefined> {
  return withKanbanErrors(async () => {
    const repository = findRepository(root);
    if (!repository) return undefined;
    const command = driverCommand(program);
    const configured = readSetting(repository, DRIVER_SETTING) !== command;
    if (configured) await writeSetting(repository, DRIVER_SETTING, command);

    const existing = readAttributes(root);
    const attributes = missingAttributes(config, existing);
    if (attributes.length > 0) {
      const lineEnd = existing.includes('\r\n') ? '\r\n' : '\n';
      const lead = existing === '' || existing.endsWith('\n') ? '' : lineEnd;
      appendFileSync(join(root, '.gitattributes'), lead + attributes.join(lineEnd) + lineEnd);
    }
    return { attributes, configured };
  });
}

/** Whether this clone has the driver, and `.gitattributes` covers every board. */
export function isMergeDriverInstalled(root: string, config: Config): boolean {
  const repository = findRepository(root);
  if (!repository || missingAttributes(config, readAttributes(root)).length > 0) return false;
  return readSetting(repository, DRIVER_SETTING) !== undefined;
}

function readAttributes(root: string): string {
  const path = join(root, '.gitattributes');
  return statIfPresent(path) ? readFileSync(path, 'utf8') : '';
}
