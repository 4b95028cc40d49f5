import { useRef, useState } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { itemPath, write } from '../state/api.ts';
import { showError } from '../state/toasts.ts';

type Tick = (number: number, checked: boolean) => void;

/** An item's criteria, with the ticks that are still on their way, and the function that ticks one. */
export function useCriteria({ id, hash, criteria }: PanelJson): [PanelJson['criteria'], Tick] {
  const [wanted, setWanted] = useState<Record<number, boolean>>({});
  // Quick ticks wait for one another, since each changes the hash that the next must name.
  const lastHash = useRef<Promise<string>>();
  const tick: Tick = (number, checked) => {
    setWanted((earlier) => ({ ...earlier, [number]: checked }));
    const newHash = (lastHash.current ?? Promise.resolve(hash))
      .then((expected_hash) => write('PUT', `${itemPath(id)}/criteria/${number}`, { checked, expected_hash }))
      .then((answer) => answer.hash);
    lastHash.current = newHash;
    const finish = (error?: Error): void => {
      if (lastHash.current !== newHash) return;
      if (error) showError(error);
      lastHash.current = undefined;
      setWanted({});
    };
    newHash.then(() => finish(), finish);
  };
  return [criteria.map((each) => ({ ...each, checked: wanted[each.number] ?? each.checked })), tick];
}
