import { signal } from '@preact/signals';
import type { WriteAnswer } from '../../src/contract.ts';
import { type ApiError, send } from './api.ts';
import { type Expected, expected, expectedOf } from './expected.ts';
import { valueOn } from './fields.ts';
import { refresh } from './live.ts';
import { listed } from './selection.ts';
import { showToast, type Toast } from './toasts.ts';

type Input = Record<string, unknown>;

export interface ChangeOptions {
  /** For what `expectedOf` cannot tell from the input, such as a new comment. */
  inPanel?: Expected['inPanel'];
  /** Instead of what `expectedOf` tells. */
  guesses?: readonly Expected[] | undefined;
  /** The heading of a refusal, such as `TASK-1 was not moved`. */
  failure?: string;
  /** Said instead of the server's message. */
  success?: string;
  /** A way out of a refusal. */
  remedy?(error: ApiError): Toast['action'];
}

/** How many writes have no answer yet. */
export const unsaved = signal(0);

const undoTokens: string[] = [];
const undoGuesses = new Map<string, Expected[]>();
let lastWrite: Promise<unknown> = Promise.resolve();

/** Runs a write of the catalogue. It shows at once and offers Undo, or is taken back with the reason. */
export function change(name: string, input: Input, options: ChangeOptions = {}): Promise<WriteAnswer | undefined> {
  return changeOrThrow(name, input, options).catch((error: ApiError) => {
    const { failure = 'The change was not made', remedy } = options;
    showToast({ tone: 'error', title: failure, detail: error.withHint, action: remedy?.(error) });
    return undefined;
  });
}

/** The same for a form, which shows the `ApiError` beside what was typed. */
export async function changeOrThrow(name: string, input: Input, options: ChangeOptions = {}): Promise<WriteAnswer> {
  const guesses = (options.guesses ?? expectedOf(name, input)).map(
    (guess): Expected => ({ ...guess, inPanel: options.inPanel }),
  );
  const back = reversed(guesses);
  expected.value = [...expected.value, ...guesses];
  unsaved.value++;
  // One at a time, so that they land in the order in which they were made.
  const sent = lastWrite.then(async () => {
    try {
      return await send<WriteAnswer>('POST', `/api/run/${name}`, input);
    } finally {
      await refresh();
    }
  });
  lastWrite = sent.catch(() => undefined);
  try {
    const answer = await sent;
    if (answer.undo) undoGuesses.set(answer.undo, back);
    report(name, answer, options.success);
    return answer;
  } finally {
    expected.value = expected.value.filter((guess) => !guesses.includes(guess));
    unsaved.value--;
  }
}

/** Takes back this tab's last change, even one that is still on its way. */
export async function undoLast(): Promise<void> {
  while (unsaved.value > 0) await new Promise((resolve) => lastWrite.then(() => setTimeout(resolve)));
  const token = undoTokens.at(-1);
  if (token) await undo(token);
  else showToast({ tone: 'warning', title: 'There is nothing to undo' });
}

/** A write that waits for its turn would be lost with the tab. */
export function guardUnsaved(): void {
  addEventListener('beforeunload', (event) => unsaved.value > 1 && event.preventDefault());
}

function undo(token: string): Promise<unknown> {
  if (undoTokens.includes(token)) undoTokens.splice(undoTokens.indexOf(token), 1);
  return change('undo', { token }, { failure: 'The change was not undone', guesses: undoGuesses.get(token) });
}

/** The values that the page shows before a write, so that undoing it shows at once too. */
function reversed(guesses: readonly Expected[]): Expected[] {
  return guesses.flatMap(({ ids, values = {} }) =>
    ids.flatMap((id) => {
      const card = listed.value.get(id);
      const before = Object.keys(values).map((name) => [name, card && valueOn(card, name)]);
      return card ? { ids: [id], values: Object.fromEntries(before.filter(([, value]) => value !== undefined)) } : [];
    }),
  );
}

function report(name: string, { message, warnings, undo: token, recorded }: WriteAnswer, success?: string): void {
  for (const title of warnings) showToast({ tone: 'warning', title });
  if (token && name !== 'undo') undoTokens.push(token);
  showToast({
    tone: 'done',
    title: success ?? message,
    detail: recorded === 'pending' ? 'It waits here until the remote can be reached.' : undefined,
    action: token ? { label: name === 'undo' ? 'Redo' : 'Undo', run: () => undo(token) } : undefined,
  });
}
