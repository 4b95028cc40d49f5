import type { Dialog } from '../state/dialog.ts';
import type { Session } from '../state/session.ts';
import { typeInto } from '../state/text-field.ts';
import type { Key } from '../terminal/keyboard.ts';
import { BINDINGS } from './bindings.ts';

const ACTIONS = new Map(
  Object.values(BINDINGS)
    .flat()
    .flatMap(({ actions }) => Object.entries(actions))
    .flatMap(([names, action]) => names.split(' ').map((name) => [name, action] as const)),
);

const STEPS = new Map([
  ...['up', 'k', 'ctrl+p', 'shift+tab'].map((name) => [name, -1] as const),
  ...['down', 'j', 'ctrl+n', 'tab'].map((name) => [name, 1] as const),
]);

/** Does what a key stands for, in the dialog if one is open. */
export async function press(session: Session, key: Key): Promise<void> {
  await session.attempt(async () => {
    if (session.dialog) return answer(session, session.dialog, key);
    await ACTIONS.get(key.name)?.(session);
    if (session.focus === 'help' && session.dialog) session.focus = 'cards';
  });
}

function answer(session: Session, dialog: Dialog, key: Key): unknown {
  const { field, choices, chosen = 0 } = dialog;
  const name = field && key.text !== '' ? 'text' : key.name;
  const step = STEPS.get(name);
  if (name === 'escape' || name === 'q') {
    session.dialog = undefined;
    return dialog.onCancel?.();
  }
  if (name === 'return' || name === 'space')
    return choices ? choices[chosen]?.choose() : dialog.onSubmit?.(field ? field.before + field.after : '');
  if (step && choices?.length) dialog.chosen = (chosen + step + choices.length) % choices.length;
  else if (/^[1-9]$/.test(name)) return choices?.[Number(name) - 1]?.choose();
  else if (field) {
    dialog.field = typeInto(field, key, dialog.hasLines === true);
    const text = dialog.field.before + dialog.field.after;
    if (text !== field.before + field.after) return dialog.onType?.(text);
  }
  return undefined;
}
