import { asKanbanError } from '@yurtle-kanban/core';

export interface Notice {
  tone: 'done' | 'warning' | 'error';
  text: string;
}

const MOST_WARNINGS = 2;
/** A write may be refused just as the next key is pressed. */
const TIME_TO_NOTICE_MS = 1500;

/** What is said below the board until the next key. */
export class Notices {
  /** Why the board cannot be read. It stays until the board can. */
  fault: string | undefined;
  readonly #changed: () => void;
  #said: Notice[] = [];
  #warnings: string[] = [];
  #failedAt = Number.NEGATIVE_INFINITY;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get all(): Notice[] {
    const hidden = this.#warnings.length - MOST_WARNINGS;
    const more = hidden > 0 ? [`${hidden} more. See: yurtle-kanban validate`] : [];
    const warnings = [...this.#warnings.slice(0, MOST_WARNINGS), ...more];
    const fault: Notice[] = this.fault
      ? [{ tone: 'error', text: `${this.fault}\nThe cards are as they were last read.` }]
      : [];
    return [
      ...fault,
      ...this.#said.filter(({ text }) => text !== this.fault),
      ...warnings.map((text): Notice => ({ tone: 'warning', text })),
    ];
  }

  say(text: string, tone: Notice['tone'] = 'done'): void {
    const kept = this.#said.filter((each) => each.tone !== 'done' && each.text !== text);
    this.#said = [{ tone, text }, ...kept];
    this.#changed();
  }

  warn(message: string): void {
    if (!this.#warnings.includes(message)) this.#warnings.push(message);
    this.#changed();
  }

  fail(cause: unknown): void {
    this.say(reasonOf(cause), 'error');
    this.#failedAt = performance.now();
  }

  get hasFreshFailure(): boolean {
    return performance.now() - this.#failedAt < TIME_TO_NOTICE_MS;
  }

  clear(): void {
    [this.#said, this.#warnings] = [[], []];
  }
}

/** The text of an expected failure. A bug is thrown on. */
export function reasonOf(cause: unknown): string {
  const error = asKanbanError(cause);
  if (!error || error.code === 'internal') throw cause;
  return [error.message, error.hint].filter(Boolean).join('\n');
}
