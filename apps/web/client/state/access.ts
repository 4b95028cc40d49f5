import { signal } from '@preact/signals';
import type { ProjectJson } from '../../src/contract.ts';

/** Set once the server has asked for a key. */
export const needsKey = signal(false);

/** Whether whoever is signed in may run an entry of the catalogue. */
export function mayRun({ key }: ProjectJson, name: string): boolean {
  return key === null || key.may_run.includes(name);
}
