import { nameOf } from '@yurtle-kanban/board';
import { editInEditor } from '../../editor.ts';
import { present } from '../../entries/present.ts';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'edit', { resume?: string }>({
  replaces: ['text', 'base'],
  flags: (command) => command.option('--resume <file>', 'Go on with a text that could not be saved'),
  async act(request) {
    const { cli, input, flags } = request;
    const { id, path, text } = (await cli.run('edit.text', { id: input.id })).answer;
    await editInEditor(cli, { name: nameOf(path), text, command: `edit ${id}`, resume: flags.resume }, (edit) =>
      present('edit', {}, { ...request, input: { id, ...edit } }),
    );
  },
});
