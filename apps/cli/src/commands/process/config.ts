import { editInEditor } from '../../editor.ts';
import { present } from '../../entries/present.ts';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'config.edit'>({
  replaces: ['text', 'base'],
  async act(request) {
    const { text } = (await request.cli.run('config.text', {})).answer;
    await editInEditor(request.cli, { name: 'config.yaml', text }, (input) =>
      present('config.edit', {}, { ...request, input }),
    );
  },
});
