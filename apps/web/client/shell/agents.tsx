import { Bot } from 'lucide-preact';
import type { JSX } from 'preact';
import type { AgentsJson } from '../../src/contract.ts';
import { timeAgo } from '../parts/words.ts';
import { useResource } from '../state/resource.ts';
import { here } from '../state/route.ts';

/** Heartbeats change nothing on the board, so no event tells of them. */
const LOOK_MS = 10_000;
const TONES = { active: 'green', late: 'amber', gone: 'red' };

/** Who is there. It takes no room until an agent is registered. */
export function Agents(): JSX.Element | null {
  const agents = useResource<AgentsJson>('/api/run/agents.list?recent=true', LOOK_MS).data?.agents ?? [];
  if (agents.length === 0) return null;
  const active = `${agents.filter(({ state }) => state === 'active').length} of ${agents.length}`;
  return (
    <>
      <button type="button" class="button quiet sync-summary" popovertarget="agents" title="Agents">
        <Bot size={15} />
        <span class="wide-only">{active}</span>
      </button>
      <section id="agents" class="sync-details" popover="auto" aria-label="Agents">
        <h2>Agents: {active} active</h2>
        <ul>
          {agents.map(({ name, machine, can, state, last_seen: seen, items }) => (
            <li key={name}>
              <span>
                <strong dir="auto">{name}</strong>
                {items.map((id) => (
                  <a key={id} class="held" href={here({ item: id, new: null })} onClick={close}>
                    {id}
                  </a>
                ))}
                <small>
                  {[machine, can.join(', '), `seen ${timeAgo(new Date(seen))}`].filter(Boolean).join(' · ')}
                </small>
              </span>
              <span class={`sync-count tone-${TONES[state]}`}>{state}</span>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}

/** It would cover the item's panel. */
function close(): void {
  document.getElementById('agents')?.hidePopover();
}
