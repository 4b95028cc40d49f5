import { counted } from '@yurtle-kanban/board';
import { presenter, type Shown } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { fields, table } from '../../terminal/table.ts';

const MOST_RISKS = 20;
const FAR = 'over ten years away';

export default presenter<'forecast'>({ text: describe });

function describe({ cli, board, answer }: Shown<'forecast'>): string {
  const { scope, open, history, reason, due, done_by: days, at_risk: risks } = answer;
  const { bold, dim, red } = cli.colors;
  const heading = bold(
    escapeLine(`${scope ? `${scope}: ` : ''}${counted(open, 'open item')}${due ? `, due ${due}` : ''}`),
  );
  if (reason) return unlessNoBoard(board, `${heading}\n${escapeLine(reason)}.`);
  const chances = days.map(({ chance, days: ahead, date }): [string, string] => [
    `${chance} in 100`,
    ahead === null ? FAR : `by ${date} (${counted(ahead, 'day')})`,
  ]);
  const basis = `From ${counted(history.done, 'item')} done in ${counted(history.days, 'day')}, if ${scope ? 'all of that pace goes to this and ' : ''}no work is added.`;
  const summary = `${heading}\n${fields(cli, chances)}\n${dim(basis)}`;
  if (risks.length === 0) return summary;
  const risky = table(
    cli,
    [
      { title: 'At risk', text: ({ id }) => id, paint: () => red },
      { title: 'Due', text: (risk) => risk.due },
      { title: '85 in 100', text: ({ likely }) => likely ?? FAR },
      { title: 'Title', text: ({ title }) => title },
    ],
    risks.slice(0, MOST_RISKS),
  );
  const rest = risks.length > MOST_RISKS ? `\n${dim(`and ${risks.length - MOST_RISKS} more, which --json lists`)}` : '';
  return `${summary}\n\n${risky}${rest}`;
}
