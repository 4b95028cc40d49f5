import type { JSX } from 'preact';
import { counted } from '../parts/words.ts';
import { useProject } from '../state/project.ts';

/** What is wrong with the board as a whole. */
export function Notices(): JSX.Element {
  const { halted, warnings, warning_count: count } = useProject();
  return (
    <>
      {halted !== null && (
        <p class="notice tone-red" role="status">
          <strong>The board is halted, so no work can start.</strong> {halted}
        </p>
      )}
      {count > 0 && (
        <details class="notice tone-amber">
          <summary>{counted(count, 'warning')} about this board's files</summary>
          <ul>
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
          For the full list, run <code>yurtle-kanban validate</code>
        </details>
      )}
    </>
  );
}
