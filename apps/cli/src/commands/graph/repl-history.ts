import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { asKanbanError } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';

const KEPT_QUERIES = 500;

/** Earlier queries, a line each, in the user's state folder. */
export class ReplHistory {
  readonly #cli: Cli;
  readonly #path: string;
  #queries: string[] = [];
  #isStored = true;

  constructor(cli: Cli) {
    this.#cli = cli;
    this.#path = join(
      cli.host.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'),
      'yurtle-kanban',
      'repl-history',
    );
    this.#withFile(() => this.#load());
  }

  newestFirst(): string[] {
    return this.#queries.toReversed();
  }

  add(query: string): void {
    // Another terminal may have added its own since.
    this.#withFile(() => this.#load());
    this.#queries = [...this.#queries.filter((earlier) => earlier !== query), query].slice(-KEPT_QUERIES);
    this.#withFile(() => {
      mkdirSync(dirname(this.#path), { recursive: true });
      writeFileSync(this.#path, `${this.#queries.join('\n')}\n`, { mode: 0o600 });
    });
  }

  #load(): void {
    if (existsSync(this.#path)) this.#queries = readFileSync(this.#path, 'utf8').split('\n').filter(Boolean);
  }

  #withFile(work: () => void): void {
    try {
      if (this.#isStored) work();
    } catch (cause) {
      const error = asKanbanError(cause);
      if (!error) throw cause;
      this.#isStored = false;
      this.#cli.warn(`History is not kept. ${error.message}`);
    }
  }
}
