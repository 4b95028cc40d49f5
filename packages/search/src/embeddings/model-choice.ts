import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The file of a model store that names the model in use. */
export function choiceFile(store: string): string {
  return join(store, 'in-use');
}

/** The folder of the model in use. This is all that a search without a model has to load. */
export function chosenModelFolder(store: string): string | undefined {
  const file = choiceFile(store);
  return (existsSync(file) && readFileSync(file, 'utf8').replace(/\r?\n$/, '')) || undefined;
}
