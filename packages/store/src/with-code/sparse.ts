import { CONFIG_FILES, type Config, workPathsOf } from '@yurtle-kanban/board';
import { sparseFiles } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { gitPaths } from '../write/checkout-guards.ts';

const warned = new WeakSet<StoreContext>();

/** Says once that a sparse checkout shows only a part of the board. */
export function warnOfSparse(store: StoreContext, config: Config): void {
  const { repository } = store.project;
  if (!repository || warned.has(store)) return;
  warned.add(store);
  const places = gitPaths(store.project, [...CONFIG_FILES, ...workPathsOf(config)]);
  const hidden = sparseFiles(repository, places).filter((path) => /\.(md|yaml)$/i.test(path));
  const lacking = places.filter((place) => hidden.some((path) => `${path}/`.startsWith(place && `${place}/`)));
  if (lacking.length === 0) return;
  const folders = lacking.map((place) => place.replace(/\/[^/]*\.yaml$/, '')).join(' ');
  store.warn(`This sparse checkout leaves out files of the board. To see all: git sparse-checkout add ${folders}`);
}
