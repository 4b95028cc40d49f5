import { KanbanError } from '@yurtle-kanban/board';
import { COMMAND_LINE_ONLY, type InputOf, LINE, optional } from '@yurtle-kanban/board/catalogue';
import { defineWrite, textFile } from '@yurtle-kanban/board/operations';
import { runReader } from '../read/runs.ts';
import { readStudy } from '../read/statements.ts';
import { fileSays, REGISTRY_FILE, REGISTRY_TITLE, registryText } from '../views/registry.ts';

const params = {
  output: optional(LINE, 'Instead of research/REGISTRY.md', {
    flag: '-o, --output <file>',
    withheld: COMMAND_LINE_ONLY,
  }),
};

export type RegistryInput = InputOf<typeof params>;

/** Leaves a file that is up to date alone, so that CI makes no empty commits. */
export const writeRegistry = defineWrite({
  description: 'Write the index of all studies',
  examples: ['hdd registry', 'hdd registry --check'],
  params,
  output: { path: 'string', changed: 'boolean' },
  plan({ board }, { output: path = REGISTRY_FILE }) {
    const existing = new TextDecoder().decode(board.snapshot.read(path));
    if (path !== REGISTRY_FILE && existing.trim() !== '' && !existing.includes(REGISTRY_TITLE)) {
      throw new KanbanError('refused', `${path} holds something other than a registry`, {
        hint: 'Remove it first, or name another file with --output.',
      });
    }
    const study = readStudy(board);
    const warnings: string[] = [];
    const text = registryText(
      study,
      runReader(board.snapshot, (warning) => warnings.push(warning)),
    );
    const isCurrent = fileSays(study, path, text);
    return {
      files: isCurrent ? [] : [textFile(path, text)],
      message: 'hdd: update research registry',
      summary: isCurrent ? `${path} is up to date` : `Wrote ${path}`,
      uncommitted: true,
      warnings,
      data: { path },
    };
  },
  json: ({ data, files }) => ({ ...data, changed: files.length > 0 }),
});
