import type { PanelJson } from '../../src/contract.ts';
import { change } from '../state/change.ts';

/** `was` finds the criterion again if others have moved it meanwhile. */
export function tick(id: string, { number, text }: PanelJson['criteria'][number], checked: boolean): void {
  const inPanel = (item: PanelJson): PanelJson => ({
    ...item,
    criteria: item.criteria.map((each) => (each.number === number && each.text === text ? { ...each, checked } : each)),
  });
  void change('check', { id, number, checked, was: text }, { inPanel, failure: `Criterion ${number} was not changed` });
}
