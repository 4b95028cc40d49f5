// Puts a payload's values into a hook's text. Each kind of text has its own way to keep a value from meaning anything.
import type { HookPayload } from './hooks.ts';

const VARIABLE = /\{(\w+)\}/g;

export function fillText(template: string, payload: HookPayload, encode: (value: string) => string = String): string {
  const values = variablesOf(payload);
  return template.replace(VARIABLE, (whole, name: string) =>
    values.has(name) ? encode(values.get(name) as string) : whole,
  );
}

/** A value stays within one part of the path. */
export function fillLogPath(template: string, payload: HookPayload): string {
  return fillText(
    template,
    payload,
    (value) =>
      value
        .replace(/[\\/:\p{Cc}]|^\.|\.$/gu, '_')
        .slice(0, 60)
        .toWellFormed() || '_',
  );
}

/** A value stays within one token of a NATS subject. */
export function fillSubject(template: string, payload: HookPayload): string {
  return fillText(template, payload, (value) => value.replace(/[\s.*>\p{Cc}]/gu, '_') || '_');
}

/**
 * Values reach the shell as environment variables, and the command only refers to them. No quoting in the command
 * can then turn a value into code, as it could if the value were pasted in.
 */
export function shellInvocation(
  template: string,
  payload: HookPayload,
): { command: string; env: Record<string, string> } {
  const values = variablesOf(payload);
  const nameInShell = (name: string): string => `YURTLE_${name.toUpperCase()}`;
  const open: string[] = [];
  const command = template.replace(/\\["'\\()`]|\$\{\w+\}|\{(\w+)\}|\$\(|["'()`]/g, (token, name = '') => {
    if (!values.has(name)) {
      trackQuotes(open, token);
      return token;
    }
    const reference = `\${${nameInShell(name)}}`;
    return open.at(-1) === '"' ? reference : open.at(-1) === "'" ? `'"${reference}"'` : `"${reference}"`;
  });
  return {
    command,
    env: Object.fromEntries([...values].map(([name, value]) => [nameInShell(name), value.replaceAll('\0', '')])),
  };
}

/** `open` holds the quotes and brackets that the shell is inside of. */
function trackQuotes(open: string[], token: string): void {
  const inside = open.at(-1);
  const closer = inside?.endsWith('(') ? ')' : inside;
  const openers = inside === "'" ? [] : inside === '"' ? ['$(', '`'] : ['$(', '`', '(', '"', "'"];
  // Between single quotes a backslash escapes nothing.
  if (token === closer || (inside === "'" && token === "\\'")) open.pop();
  else if (openers.includes(token)) open.push(token);
}

function variablesOf(payload: HookPayload): Map<string, string> {
  const entries = Object.entries({ old_column: payload.old_status, new_column: payload.new_status, ...payload }).map(
    ([name, value]): [string, string] => [name, String(value ?? '')],
  );
  return new Map([...entries, ['context', JSON.stringify(payload)]]);
}
