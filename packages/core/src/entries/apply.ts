import { KanbanError } from '@yurtle-kanban/board';
import type { Applied, Step } from '@yurtle-kanban/board/batch';
import { arrayOf, camelCase, checkInput, required, snakeCase, type ValueType } from '@yurtle-kanban/board/catalogue';
import { withDotResolved } from '../catalogue/dot.ts';
import { type AnyWrite, defineBoundWrite, type Entry, isWrite } from '../catalogue/entry.ts';

const PLAN: ValueType<string | readonly unknown[]> = {
  schema: { anyOf: [arrayOf('object'), { type: 'string' }] },
  placeholder: 'text',
  fault: (value) =>
    Array.isArray(value) || typeof value === 'string' ? undefined : { complaint: 'should be a list of entries' },
  read: (text) => text,
};

const params = { plan: required(PLAN, 'A list, or its YAML') };

export const apply = defineBoundWrite<typeof params, Applied>({
  description: 'Make many changes from a YAML or JSON plan, all or none, in one commit',
  examples: ['apply plan.yaml --dry-run', 'apply plan.yaml --push'],
  params,
  effect: 'write',
  route: 'POST /api/apply',
  dryRun: 'Say what would change, and write nothing',
  output: { ids: 'object', results: 'array' },
  json: ({ data, message, dryRun }) => ({
    ...data,
    message: dryRun ? message.replace(/^Applied/, 'Would apply') : message,
  }),
  // `.` and a description mean what they do now, and not whatever they would when the outbox is sent.
  async settle(call, input) {
    const { store, options, entryNamed } = call;
    const text = typeof input.plan === 'string' ? input.plan : JSON.stringify(input.plan);
    const mayUseDot = /[\s,["'=]\.\s*(?:[,\]}"'#]|$)/m.test(text);
    if (!mayUseDot && !(text.includes('update') && text.includes('description'))) return { input, options };
    const { readPlan, refuseEntry } = await import('@yurtle-kanban/board/batch');
    const rewrites = new (await import('../catalogue/starting-point.ts')).Rewrites(call);
    const plan: object[] = [];
    let isChanged = false;
    for (const entry of readPlan(input.plan)) {
      const given = Object.fromEntries(Object.entries(entry.input).map(([key, value]) => [camelCase(key), value]));
      const settled = await entryNamed(entry.do)
        .then(({ params }) => withDotResolved(store, params, given))
        .then((resolved) => (entry.do === 'update' ? rewrites.settle(resolved) : resolved))
        .catch((cause) => refuseEntry(entry, cause));
      isChanged ||= settled !== given;
      plan.push({ do: entry.do, as: entry.as, key: entry.key, ...settled });
    }
    return { input: isChanged ? { plan } : input, options, afterWrite: () => rewrites.noteWritten() };
  },
  async bind(call, { plan }) {
    const { applyPlan, readPlan, refuseEntry, typedInput } = await import('@yurtle-kanban/board/batch');
    const entries = new Map<string, Entry>();
    const steps: Step[] = [];
    for (const given of readPlan(plan)) {
      try {
        const entry = entries.get(given.do) ?? (await call.entryNamed(given.do));
        entries.set(given.do, entry);
        await call.options.mayRun?.(given.do, given.input);
        const write = requirePlannable(given.do, entry);
        const input = checkInput(write.params, typedInput(write.params, given.input), snakeCase);
        steps.push({
          ...given,
          input,
          params: write.params,
          plan: 'bind' in write ? await write.bind(call, input) : write.plan,
        });
      } catch (cause) {
        refuseEntry(given, cause);
      }
    }
    return (context) => applyPlan(context, steps);
  },
});

export function requirePlannable(name: string, entry: Entry): AnyWrite {
  const isOwnKind = ['apply', 'undo'].includes(name);
  if (isWrite(entry) && entry.effect === 'write' && !entry.recording && !entry.neverWaits && !isOwnKind) return entry;
  throw new KanbanError('invalid_input', `${name} cannot be part of a plan`, {
    hint: isWrite(entry) ? 'Run it by itself.' : 'A plan holds only changes to the board.',
  });
}
