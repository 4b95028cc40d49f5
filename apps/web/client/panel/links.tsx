import type { JSX } from 'preact';
import type { PanelJson } from '../../src/contract.ts';
import { ItemRow } from '../parts/item-row.tsx';
import { label } from '../parts/words.ts';

const MOST_LINKS = 100;

export function Links({ links }: { links: PanelJson['links'] }): JSX.Element {
  const relations = [...new Set(links.map(({ relation }) => relation))];
  return (
    <>
      {relations.map((name) => {
        const group = links.filter(({ relation }) => relation === name);
        return (
          <section key={name}>
            <h3>
              {label(name)} <span class="count">{group.length}</span>
            </h3>
            <ul class="rows">
              {group.slice(0, MOST_LINKS).map(({ id, card }) => (
                <li key={id}>{card ? <ItemRow card={card} /> : <span class="row muted">{id} is on no board</span>}</li>
              ))}
              {group.length > MOST_LINKS && <li class="row muted">and {group.length - MOST_LINKS} more</li>}
            </ul>
          </section>
        );
      })}
    </>
  );
}
