import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'checkout'>({
  text: ({ cli, answer }) =>
    `${escapeLine(answer.message)}\n${cli.colors.dim('  Edit them, then publish with: yurtle-kanban sync --push')}`,
});
