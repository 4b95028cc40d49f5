import { ANY_TEXT, COMMAND_LINE_ONLY, required } from '../catalogue/index.ts';
import { KanbanError, noConfig } from '../errors.ts';
import { mergeAnyFile } from '../merge/merge-any-file.ts';
import { describeFinding } from '../snapshot.ts';
import { editFile } from './edit.ts';
import { withChanges } from './with-changes.ts';
import { defineWrite } from './write.ts';

export const saveConfig = defineWrite({
  description: 'Edit the settings in $EDITOR, then check and save them',
  examples: ['config edit'],
  params: { text: required(ANY_TEXT, 'The new text'), base: required(ANY_TEXT, 'The text that it started from') },
  effect: 'admin',
  mendsConfig: true,
  withheld: COMMAND_LINE_ONLY,
  plan({ board }, { text, base }) {
    const path = board.config.file;
    if (!path) throw noConfig();
    const files = editFile(board, { path }, (theirs) => {
      const { content, conflicts } = mergeAnyFile(path, {
        base: Buffer.from(base),
        ours: Buffer.from(text),
        theirs: Buffer.from(theirs),
      });
      if (conflicts.length > 0)
        throw new KanbanError('conflict', `Someone has changed the same lines of ${path} meanwhile`);
      return Buffer.from(content).toString();
    });
    const known = new Set(board.config.warnings.map(({ message }) => message));
    const { warnings } = withChanges(board, files).config;
    return {
      files,
      message: 'Edit the config',
      summary: files.length > 0 ? `Saved ${path}` : `${path} is unchanged`,
      warnings: warnings.filter(({ message }) => !known.has(message)).map(describeFinding),
    };
  },
});
