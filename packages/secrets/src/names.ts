import { KanbanError } from '@yurtle-kanban/board';
import { isDeviceName } from '@yurtle-kanban/system/names';

export const KEY_VARIABLE = 'YURTLE_AGE_KEY';
const MAX_VALUE_BYTES = 64 * 1024;

/** It is a variable's name and a file's, and Windows keeps some of those for devices. */
export function isSecretName(name: string): boolean {
  return /^[A-Za-z_]\w{0,99}$/.test(name) && !isDeviceName(name);
}

/** What was typed is not repeated, since it may be `NAME=value`. */
export function requireSecretName(name: string): string {
  if (isSecretName(name)) return name;
  throw new KanbanError('invalid_input', "That cannot be a secret's name", {
    hint: 'Use up to 100 letters, digits and _, as in DEPLOY_TOKEN. The value comes from stdin or a prompt.',
  });
}

/** Why a text cannot be a secret's value, if it cannot. */
export function valueFault(value: string): string | undefined {
  if (value === '') return 'is empty';
  if (Buffer.byteLength(value) > MAX_VALUE_BYTES) return `is larger than ${MAX_VALUE_BYTES / 1024} KiB`;
  return value.includes('\0') || !value.isWellFormed() ? 'is not text' : undefined;
}
