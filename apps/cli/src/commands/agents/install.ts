import { groupBy } from '@yurtle-kanban/board';
import { presenter } from '../../entries/presenter.ts';

export const install = presenter<'agents.install'>({
  lines: ({ answer: { files, data }, input }) => [
    ...fileLines(files),
    ...(input.worklog ? ['The worklog is on in this clone'] : []),
    ...data.advice,
  ],
});

export const uninstall = presenter<'agents.uninstall'>({ lines: ({ answer }) => fileLines(answer.files) });

/** The skills of a folder share a line. */
function fileLines(files: readonly string[]): string[] {
  const groups = groupBy(files, (path) => path.replace(/[^/]+\/SKILL\.md$/, ''));
  return [...groups].map(([place, paths]) => (place.endsWith('/') ? `${place} (${paths.length})` : place));
}
