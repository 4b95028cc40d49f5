import type { Gate, Theme } from '../config/model.ts';
import { isPluginPart } from '../config/plugins.ts';
import { isKnownCheck } from '../rules/gate-checks.ts';
import { GATE_KEYS } from './keys.ts';
import { readPlaceSetting, sideColumns } from './places.ts';
import type { Setting } from './setting.ts';

/** A malformed gate is refused, not dropped: dropping it would let through the moves that it should stop. */
export function readGates(gates: Setting, theme: Theme, fieldNames: readonly string[]): Gate[] {
  return gates.entries().flatMap(([move, list]) => {
    const sides = move.split(/->|→/).map((side) => side.trim());
    if (sides.length !== 2) throw list.fault('should name a move, such as "review -> done" or "* -> done"');
    const [from, to] = sides.map((side) => (side === '*' ? undefined : readPlaceSetting(list, theme, side)));
    const ends = { from: from?.status ?? '*', to: to?.status ?? '*', ...sideColumns(from, to) } as const;
    return (list.isMap ? [list] : list.list()).map((gate) => ({ ...ends, ...readGate(gate, fieldNames) }));
  });
}

function readGate(gate: Setting, fieldNames: readonly string[]): Omit<Gate, 'from' | 'to'> {
  const given = gate.read(GATE_KEYS);
  const id = given.id.text() ?? GATE_KEYS.id.default;
  const check = given.ask.text() ?? given.check.text() ?? '';
  if (isPluginPart(check))
    gate.warn(`stays shut, since no plugin that works here has the check ${check}`, { needs: `check ${check}` });
  else if (!isKnownCheck(check, fieldNames))
    gate.warn(`has an unknown check, which always fails: ${check || '(none)'}`, { needs: `check ${check}` });
  return {
    id,
    check,
    message: given.message.text() ?? `Gate ${id} failed`,
    advisory: given.severity.text()?.toLowerCase() === 'advisory',
  };
}
