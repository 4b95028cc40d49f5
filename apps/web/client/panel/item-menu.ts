import type { PanelJson, ProjectJson } from '../../src/contract.ts';
import { chooseFieldToEdit } from '../actions/edit-field.tsx';
import { archive } from '../actions/writes.ts';
import { askFor, matching, type Option, openMenu } from '../menu/open.ts';
import { change } from '../state/change.ts';

export function reopen(id: string): void {
  void change('reopen', { id }, { failure: `${id} was not reopened` });
}

/** What can be done to the open item. The server refuses what does not apply, with the reason. */
export function openItemMenu(project: ProjectJson, item: PanelJson, anchor: Element): void {
  const { id } = item;
  const asking = (title: string, action: string, run: (typed: string) => unknown, text?: string): Option => ({
    text: `${title}…`,
    run: () => askFor({ title, anchor, text, placeholder: 'Type, then press Enter' }, () => action, run),
  });
  const close = (how: object): unknown =>
    change('move', { id, status: 'done', ...how }, { failure: `${id} was not closed` });
  const ending: Option[] = item.finished
    ? [{ text: 'Reopen', run: () => reopen(id) }]
    : [
        asking('Close as a duplicate of ID', 'Close', (other) =>
          close({ resolution: 'duplicate', superseded_by: other }),
        ),
        { text: 'Close as won’t do', run: () => close({ resolution: 'wont_do' }) },
      ];
  const options: Option[] = [
    { text: 'Set a field…', run: () => chooseFieldToEdit(project, [id], anchor) },
    ...ending,
    { text: 'Archive', run: () => archive([id]) },
    ...item.criteria.flatMap(({ number, text: was }): Option[] => [
      {
        ...asking(
          `Reword criterion ${number}`,
          'Save',
          (text) => change('criterion.edit', { id, number, was, text }),
          was,
        ),
        hint: was,
      },
      { text: `Remove criterion ${number}`, hint: was, run: () => change('criterion.remove', { id, number, was }) },
    ]),
  ];
  openMenu({ title: `Actions for ${id}`, anchor, options: (typed) => matching(typed, options) });
}
