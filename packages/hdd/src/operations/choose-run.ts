import { KanbanError, sameName } from '@yurtle-kanban/board';
import type { Run } from '../study/run.ts';

const NAMES_IN_A_HINT = 5;

/** The run of that name or path, or the only one whose name starts or ends so. `latest` is the newest. */
export function runNamed(experiment: string, runs: readonly Run[], typed: string): Run {
  const wanted = typed.trim().split(/[\\/]/).findLast(Boolean) ?? typed;
  const exact = wanted === 'latest' ? runs[0] : runs.find(({ name }) => name === wanted);
  const matches = exact ? [exact] : runs.filter(({ name }) => name.startsWith(wanted) || name.endsWith(wanted));
  if (matches.length > 1) throw several(`${typed} fits ${matches.length} runs of ${experiment}`, matches);
  if (matches[0]) return matches[0];
  throw new KanbanError('not_found', `${experiment} has no run ${typed}`, {
    hint: `See its runs with: yurtle-kanban experiment status ${experiment}`,
  });
}

/** The only open run, else the actor's only one. A guess could file a result under another run's parameters. */
export function openRun(experiment: string, runs: readonly Run[], actor: string): Run {
  const open = runs.filter(({ status }) => status === 'running');
  const own = open.filter(({ runBy }) => sameName(runBy, actor));
  const [run, ...others] = own.length > 0 ? own : open;
  if (others.length > 0) throw several(`${experiment} has ${open.length} open runs`, open);
  if (run) return run;
  throw new KanbanError('not_found', `${experiment} has no open run`, {
    hint: `${runs.length > 0 ? 'Name a finished one with --run, or start' : 'Start'} one with: yurtle-kanban experiment run ${experiment} --being NAME`,
  });
}

function several(message: string, runs: readonly Run[]): KanbanError {
  const names = runs.slice(0, NAMES_IN_A_HINT).map(({ name, being }) => `${name} (${being})`);
  return new KanbanError('invalid_input', message, {
    hint: `Choose one with --run: ${names.join(', ')}${runs.length > names.length ? ', …' : ''}`,
  });
}
