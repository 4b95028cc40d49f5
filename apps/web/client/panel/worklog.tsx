import type { JSX } from 'preact';
import type { WorklogJson } from '../../src/contract.ts';
import { counted, duration, timeAgo } from '../parts/words.ts';
import { useResource } from '../state/resource.ts';

/** The agents' runs, each of which opens to its files and commands. */
export function Worklog({ id }: { id: string }): JSX.Element | null {
  const { data } = useResource<WorklogJson>(`/api/run/worklog?id=${encodeURIComponent(id)}`);
  const runs = data?.runs.filter((run) => run.id === id) ?? [];
  if (runs.length === 0) return null;
  return (
    <section class="worklog" aria-label="Worklog">
      <h3>
        Worklog <span class="count">{runs.length}</span>
      </h3>
      {runs.map(({ agent, start, end, outcome, deeds }) => {
        const changed = new Set(
          deeds.filter(({ kind }) => kind === 'wrote' || kind === 'edited').map(({ what }) => what),
        );
        const facts = [
          `${counted(changed.size, 'file')} changed`,
          duration((Date.parse(end) - Date.parse(start)) / 3_600_000),
          outcome,
          timeAgo(new Date(end)),
        ];
        return (
          <details key={`${agent} ${start}`}>
            <summary>
              <strong dir="auto">{agent}</strong> <span class="muted">{facts.join(' · ')}</span>
            </summary>
            <ul>
              {deeds.map(({ kind, what }) => (
                <li key={`${kind} ${what}`}>
                  <span class="muted">{kind}</span> <code>{what}</code>
                </li>
              ))}
            </ul>
          </details>
        );
      })}
    </section>
  );
}
