import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { toTheMinute, toTheSecond } from '../../terminal/times.ts';

export default presenter<'worklog'>({
  text({ answer: { runs, events = [] } }) {
    const lines = runs.flatMap(({ id, agent, start, end, outcome, deeds }) => [
      `${id}  ${agent}  ${toTheMinute(start)} UTC  ${Math.ceil((Date.parse(end) - Date.parse(start)) / 60_000)} min  ${outcome}`,
      ...deeds.map(({ kind, what }) => `  ${kind.padEnd(6)} ${what}`),
    ]);
    const details = events.flatMap(({ at, kind, what, diff }) => {
      const [first, ...rest] = [what, diff ?? []].flat().join('\n').split(/\r?\n/);
      return [
        `${toTheSecond(at)}  ${kind.padEnd(6)} ${first}`,
        ...rest.map((line) => `    ${line.replaceAll('\t', '  ')}`),
      ];
    });
    const gap = lines.length > 0 && details.length > 0 ? [''] : [];
    return [...lines, ...gap, ...details].map((line) => escapeLine(line)).join('\n') || 'No such work is recorded.';
  },
});
