import type { ItemWriteResult, WriteResult } from '@yurtle-kanban/store';
import type { Backing } from '../backing.ts';
import type { RunOptions } from './entry.ts';
import type { EntryName, Input, Outcome } from './names.ts';

type Answer<Name extends EntryName> = Outcome<Name>['answer'];
type ItemAnswer<Name extends EntryName> =
  Answer<Name> extends WriteResult<infer Data> ? ItemWriteResult<Exclude<Data, { messages: string[] }>> : never;

/** What the service's typed methods are made of: an entry's answer alone. */
export class Methods {
  readonly #backing: Backing;

  constructor(backing: Backing) {
    this.#backing = backing;
  }

  async answer<Name extends EntryName>(name: Name, input: Input<Name>, options?: RunOptions): Promise<Answer<Name>> {
    return (await this.#backing.run(name, input, options, { trustsReads: true })).answer;
  }

  /** For a write that always names an item. */
  async item<Name extends EntryName>(name: Name, input: Input<Name>, options?: RunOptions): Promise<ItemAnswer<Name>> {
    const result = (await this.answer(name, input, options)) as WriteResult<unknown>;
    if (!result.item) throw new Error(`The operation left no readable item: ${result.message}`);
    return result as ItemAnswer<Name>;
  }
}
