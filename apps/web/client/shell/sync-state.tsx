import { GitBranch, RefreshCw } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { StatusJson } from '../../src/contract.ts';
import { timeAgo } from '../parts/words.ts';
import { useProject } from '../state/project.ts';
import { useResource } from '../state/resource.ts';
import { type SyncRequest, sync } from '../state/sync.ts';

/** A fetch or a push can change the answer while the board stays the same. */
const LOOK_MS = 5000;
const MOST_ROWS = 50;

/** Where the board lives, how fresh it is, and what has not reached the team. */
export function SyncState(): JSX.Element | null {
  const { data: status } = useResource<StatusJson>('/api/run/status', LOOK_MS);
  const { read_only: isReadOnly } = useProject();
  const [isBusy, setBusy] = useState(false);
  if (!status) return null;
  const { remote, branch, fetched_at: fetchedAt, unpublished, pending, refused } = status;
  const place = remote ? [remote, branch].filter(Boolean).join('/') : 'This clone only';
  const age = fetchedAt ? `fetched ${timeAgo(new Date(fetchedAt))}` : 'not fetched yet';
  const counts = Object.entries({ refused, pending, unpublished }).filter(([, { length }]) => length > 0);
  const run = (request: SyncRequest) => (): void => {
    setBusy(true);
    void sync(request).finally(() => setBusy(false));
  };
  const action = (name: string, request: SyncRequest): JSX.Element | false =>
    !isReadOnly && (
      <button type="button" class="button" disabled={isBusy} onClick={run(request)}>
        {name}
      </button>
    );

  return (
    <>
      <button
        type="button"
        class="button quiet sync-summary"
        popovertarget="sync-details"
        title="Where the board lives"
      >
        <GitBranch size={14} />
        <span class="wide-only">{remote ? `${place} · ${age}` : place}</span>
        {counts.map(([name, { length }]) => (
          <span key={name} class={`sync-count tone-${name === 'refused' ? 'red' : 'amber'}`}>
            {length} <span class="wide-only">{name}</span>
          </span>
        ))}
      </button>
      {remote && !isReadOnly && (
        <button type="button" class="icon-button" title="Sync" aria-busy={isBusy} disabled={isBusy} onClick={run({})}>
          <RefreshCw size={15} />
        </button>
      )}
      <section id="sync-details" class="sync-details" popover="auto" aria-label="Where the board lives">
        <h2>{remote ? `${place}, ${age}` : place}</h2>
        <p>{describeLayout(status, place)}</p>
        <Rows title="Refused by the team's board" rows={refused}>
          {({ key, summary, reason }) => (
            <>
              <span>
                {summary}
                <small>{reason}</small>
              </span>
              {action('Retry', { retry: key })}
              {action('Drop', { drop: key })}
            </>
          )}
        </Rows>
        <Rows title="Pending" rows={pending} action={action('Send', {})}>
          {({ summary }) => <span>{summary}</span>}
        </Rows>
        <Rows title="Unpublished" rows={unpublished} action={action('Publish', { push: true })}>
          {({ id, path, change }) => (
            <>
              <span>{id ?? path}</span>
              <small>{change}</small>
            </>
          )}
        </Rows>
        {fetchedAt && counts.length === 0 && <p>The team has every change that was made here.</p>}
      </section>
    </>
  );
}

interface RowsProps<Row> {
  title: string;
  rows: readonly Row[];
  action?: ComponentChildren;
  children(row: Row): ComponentChildren;
}

function Rows<Row>({ title, rows, action, children }: RowsProps<Row>): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <>
      <header>
        <h3>{title}</h3>
        {action}
      </header>
      <ul>
        {rows.slice(0, MOST_ROWS).map((row) => (
          <li key={JSON.stringify(row)}>{children(row)}</li>
        ))}
        {rows.length > MOST_ROWS && <li>and {rows.length - MOST_ROWS} more</li>}
      </ul>
    </>
  );
}

function describeLayout({ layout, remote, branch }: StatusJson, place: string): string {
  if (layout === 'own-branch')
    return `The board lives on a branch of its own, ${branch}. ${remote ? 'Every write is pushed.' : 'There is no remote.'}`;
  if (!remote) return 'The board lives in this folder. There is no remote to share it with.';
  return layout === 'shared'
    ? `The board lives with the code. You see ${place}, with this checkout's changes on top.`
    : 'The board lives with the code. You see this checkout, and the items that this clone pushed.';
}
