import { KanbanError } from '@yurtle-kanban/board';
import { defineOperation, oneLine, textFile } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { runReader } from '../read/runs.ts';
import { readStudy } from '../read/statements.ts';
import { fileSays, REGISTRY_FILE, REGISTRY_TITLE, registryText } from '../views/registry.ts';

const input = z.strictObject({
  /** The file, from the project's root. */
  output: z.optional(oneLine),
});

export type RegistryInput = z.infer<typeof input>;

/** Leaves a file that is up to date alone, so that CI makes no empty commits. */
export const writeRegistry = defineOperation<RegistryInput, { path: string }>({
  input,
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
});
