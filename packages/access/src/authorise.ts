import { sameName } from '@yurtle-kanban/board';
import { camelCase, type Described, snakeCase } from '@yurtle-kanban/board/catalogue';
import { Denied } from './denied.ts';
import { type Caller, describeLimit, hasScope, isLimited, SCOPES, type Scope } from './key.ts';
import { ADMIN_INPUTS, CHOOSING_INPUTS, HIGHER_SCOPES, SIGNED_INPUTS, WITHIN_LIMITS } from './policy.ts';

type Judged = Pick<Described, 'effect' | 'params' | 'withheld'>;

/** The one place that decides whether a key may run an entry of the catalogue. It refuses by throwing `Denied`. */
export function authorise(caller: Caller, name: string, entry: Judged, input: object = {}): void {
  const refusal = refusalOf(caller, name, entry) ?? refusalOfInput(caller, name, entry, input);
  if (refusal) throw refusal;
}

/** The same for a step of a plan. */
export function authoriseStep(caller: Caller, name: string, entry: Judged, input: object): void {
  authorise(caller, name, entry, input);
  const chooses = Object.keys(input).find((key) => CHOOSING_INPUTS.includes(camelCase(key)));
  if (chooses && isLimited(caller))
    throw new Denied(`In a plan, ${chooses} needs a key for the whole project`, 'Run that entry by itself.');
}

/** Whether there is any input with which `authorise` lets it pass. */
export function allows(caller: Caller, name: string, entry: Judged): boolean {
  return refusalOf(caller, name, entry) === undefined;
}

/** Undefined where no key is enough. */
export function scopeNeeded(name: string, { effect, withheld }: Judged): Scope | undefined {
  if (withheld?.http || (effect !== 'read' && effect !== 'write')) return undefined;
  return SCOPES.find((scope) => HIGHER_SCOPES[scope]?.includes(name)) ?? effect;
}

function refusalOf(caller: Caller, name: string, entry: Judged): Denied | undefined {
  const needed = scopeNeeded(name, entry);
  if (!needed) return new Denied(`No key can run ${name}`, 'It needs a checkout.');
  if (!hasScope(caller, needed)) return lacksScope(caller, name, needed);
  if (!isLimited(caller) || WITHIN_LIMITS.has(name)) return undefined;
  return new Denied(
    `${name} needs a key for the whole project`,
    `The key ${caller.name} is limited to ${describeLimit(caller)}.`,
  );
}

function refusalOfInput(caller: Caller, name: string, { params }: Judged, input: object): Denied | undefined {
  for (const [spelt, value] of Object.entries(input)) {
    if (value === undefined || value === false || (Array.isArray(value) && value.length === 0)) continue;
    const key = camelCase(spelt);
    const withheld = params[key]?.withheld?.http;
    if (withheld) return new Denied(`No key can give ${snakeCase(key)}`, `${withheld}.`);
    if (ADMIN_INPUTS[name]?.includes(key) && !hasScope(caller, 'admin'))
      return lacksScope(caller, `${name} with ${snakeCase(key)}`, 'admin');
    if (SIGNED_INPUTS[name]?.includes(key) && !sameName(String(value).trim(), caller.name))
      return new Denied(`The key ${caller.name} writes only in its own name`, `Leave out ${snakeCase(key)}.`);
  }
  return undefined;
}

function lacksScope({ name, scope }: Caller, what: string, needed: Scope): Denied {
  return new Denied(
    `${what} needs the scope ${needed}, and the key ${name} has ${scope}`,
    'Ask whoever runs the server for another key.',
  );
}
