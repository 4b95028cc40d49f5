import type { Choice } from '../state/dialog.ts';
import type { Session } from '../state/session.ts';

/** Choices that close when one is taken. */
export function menu(session: Session, title: string, choices: Choice[], chosen = 0): void {
  session.dialog = { title, hint: 'Enter choose · Esc cancel', chosen, choices: closing(session, choices) };
}

export function closing(session: Session, choices: Choice[]): Choice[] {
  return choices.map((choice) => ({
    ...choice,
    choose() {
      session.dialog = undefined;
      return choice.choose();
    },
  }));
}
