import { decode } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { COMMAND_LINE_ONLY } from '../catalogue/index.ts';
import { upgradeConfigText } from './config-edits.ts';
import { editFile } from './edit.ts';
import type { FileChange } from './operation.ts';
import { withChanges } from './with-changes.ts';
import { defineWrite } from './write.ts';

interface Migration {
  name: string;
  description: string;
  /** No files when the project does not need it, which makes a second run harmless. */
  plan(board: Board): FileChange[];
}

export interface MigrationStep {
  name: string;
  description: string;
  files: { path: string; text: string | null }[];
}

/** In the order in which they run. Each sees the work of those before it. */
const MIGRATIONS: Migration[] = [
  {
    name: 'config-v2',
    description: 'Rewrite the config as version 2, which can hold several boards',
    plan(board) {
      const { file, multiBoard } = board.config;
      return file && !multiBoard ? editFile(board, { path: file }, (text) => upgradeConfigText(board, text)) : [];
    },
  },
];

export const migrate = defineWrite({
  description: "Upgrade the project's files to the newest formats. It is safe to repeat",
  examples: ['migrate --dry-run'],
  params: {},
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  dryRun: 'Show what would change',
  output: { migrations: 'array' },
  plan({ board }) {
    const files = new Map<string, FileChange>();
    const steps: MigrationStep[] = [];
    for (const { name, description, plan } of MIGRATIONS) {
      const changes = plan(withChanges(board, [...files.values()]));
      for (const change of changes) files.set(change.path, change);
      const texts = changes.map(({ path, content }) => ({ path, text: content && decode(content).text }));
      if (changes.length > 0) steps.push({ name, description, files: texts });
    }
    const names = steps.map(({ name }) => name).join(', ');
    return {
      files: [...files.values()],
      message: `Migrate the board: ${names}`,
      summary: names ? `Migrated: ${names}` : 'Nothing to migrate',
      data: steps,
    };
  },
  json: ({ data, message, dryRun }) => ({
    message: dryRun ? message.replace(/^Migrated/, 'Would migrate') : message,
    migrations: data,
  }),
});
