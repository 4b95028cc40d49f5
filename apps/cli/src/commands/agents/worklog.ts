import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'worklog'>({
  text({ answer: { runs } }) {
    const lines = runs.flatMap(({ id, agent, start, end, outcome, deeds }) => [
      `${id}  ${agent}  ${start.slice(0, 16).replace('T', ' ')} UTC  ${Math.ceil((Date.parse(end) - Date.parse(start)) / 60_000)} min  ${outcome}`,
      ...deeds.map(({ kind, what }) => `  ${kind.padEnd(6)} ${what}`),
    ]);
    return lines.map((line) => escapeLine(line)).join('\n') || 'No such work is recorded.';
  },
});
