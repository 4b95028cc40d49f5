import type { Described, InputOf, Params, Shape } from '../catalogue/index.ts';
import type { ItemView } from '../views/item-view.ts';
import { schemaOfParams } from './input.ts';
import type { Operation } from './operation.ts';

/** An operation as the catalogue holds it. */
export interface Write<All extends Params = Params, Data = undefined>
  extends Described<All>,
    Operation<InputOf<All>, Data> {
  /**
   * Where it goes unless the caller says. `shared`: to the remote whenever there is one. `local`: not to the remote.
   * `checkout`: its files belong with the code, wherever the board lives. By default the config decides.
   */
  readonly recording?: 'shared' | 'local' | 'checkout';
  /** The help for `--dry-run`, where that is worth offering. */
  readonly dryRun?: string;
  /** The keys that `json` adds to those that every write answers with. */
  readonly output?: Readonly<Record<string, Shape>>;
  json?(written: Written<Data>): object;
}

/** What a write's answer is made from. */
export interface Written<Data> {
  data: Data;
  item: ItemView | null;
  files: readonly string[];
  message: string;
  dryRun: boolean;
}

type Definition<All extends Params, Data> = Omit<Write<All, Data>, 'input' | 'effect'> & { effect?: 'admin' };

export function defineWrite<All extends Params, Data = undefined>(definition: Definition<All, Data>): Write<All, Data> {
  return { effect: 'write', ...definition, input: schemaOfParams(definition.params) };
}
