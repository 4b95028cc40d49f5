import { boardNamed, DEFAULT_PRIORITY, holdsFinished, PRIORITIES } from '@yurtle-kanban/board';
import type { Item } from '@yurtle-kanban/core';
import type { Choice, Dialog } from '../state/dialog.ts';
import type { Session } from '../state/session.ts';
import { fieldWith } from '../state/text-field.ts';
import { closing, menu } from './menu.ts';
import { runWrite, startWrite, writeTyped } from './write.ts';

export async function askAssignee(session: Session, { id }: Item): Promise<void> {
  const { groups = [] } = (await session.service.run('list', { groupBy: 'assignee', limit: 1 })).answer;
  const people = groups.toSorted((a, b) => b.count - a.count).flatMap(({ value }) => (value ? String(value) : []));
  const choice = (assignee: string, label = assignee): Choice => ({
    label,
    choose: () => startWrite(session, 'update', { id, assignee }),
  });
  const choicesFor = (typed: string): Choice[] => {
    const matches = people.filter((name) => name.toLowerCase().includes(typed.toLowerCase()));
    const same = matches.filter((name) => name.toLowerCase() === typed.toLowerCase());
    const known = [...new Set([...same, ...matches])].map((name) => choice(name));
    if (typed === '') return closing(session, [choice('', 'Nobody'), ...known]);
    return closing(session, same.length > 0 ? known : [...known, { ...choice(typed), remark: 'a new name' }]);
  };
  const dialog: Dialog = {
    title: `Assign ${id} to`,
    hint: '↑↓ choose · Enter assign · Esc cancel',
    field: fieldWith(),
    choices: choicesFor(''),
    onType: (text) => Object.assign(dialog, { choices: choicesFor(text.trim()), chosen: 0 }),
  };
  session.dialog = dialog;
}

export function askPriority(session: Session, { id, priority: current }: Item): void {
  const choices = PRIORITIES.map((priority) => ({
    label: priority,
    choose: () => startWrite(session, 'update', { id, priority }),
  }));
  const chosen = choices.findIndex(({ label }) => label === (current ?? DEFAULT_PRIORITY));
  menu(session, `Priority of ${id}`, choices, Math.max(0, chosen));
}

export function askComment(session: Session, { id }: Item): void {
  session.dialog = {
    title: `Comment on ${id}`,
    hint: 'Enter save · Ctrl+J new line · Esc cancel',
    field: fieldWith(),
    hasLines: true,
    async onSubmit(text) {
      if (!(await writeTyped(session, 'comment', { id, text }))) return;
      await session.readDetail();
      session.scroll.set('detail', Number.POSITIVE_INFINITY);
    },
  };
}

/** The list stays open, since criteria are often ticked several at a time. */
export async function askCriteria(session: Session, { id }: Pick<Item, 'id'>, chosen?: number): Promise<void> {
  const { criteria, hash } = (await session.service.run('show', { id })).answer;
  const choices = criteria.map(({ number, text, checked }, index) => ({
    label: `[${checked ? 'x' : ' '}] ${text}`,
    async choose() {
      const input = { id, number, checked: !checked, expectedHash: hash };
      await session.work('Saving', () => runWrite(session, 'check', input));
      await askCriteria(session, { id }, index);
    },
  }));
  const firstOpen = criteria.findIndex(({ checked }) => !checked);
  const hint = 'Space tick or untick · Esc close';
  const dialog = { title: `Criteria of ${id}`, hint, choices, chosen: chosen ?? Math.max(0, firstOpen) };
  session.dialog = criteria.length > 0 ? dialog : undefined;
  if (criteria.length === 0) session.notices.say(`${id} has no acceptance criteria. Write some with e`, 'warning');
}

/** In the cursor's column, unless that is for finished work. */
export function askNewItem(session: Session): void {
  const { board, view, column, columnIndex } = session.cards;
  const { multiBoard } = board.config;
  const settings = boardNamed(board.config, multiBoard ? view.id : undefined);
  const place = columnIndex > 0 && column && !holdsFinished(column) ? column : undefined;
  const askTitle = (type: string): void => {
    session.dialog = {
      title: `Title of the new ${type}${place ? ` in ${place.name}` : ''}`,
      hint: 'Enter create · Esc cancel',
      field: fieldWith(),
      async onSubmit(title) {
        const input = { type, title, status: place?.id, board: multiBoard ? settings.name : undefined };
        const item = (await writeTyped(session, 'create', input))?.item;
        if (item) await session.show(item);
      },
    };
  };
  const types = Object.keys(settings.theme.types);
  menu(
    session,
    'New item',
    types.map((type) => ({ label: type, choose: () => askTitle(type) })),
  );
}

export async function editFile(session: Session, { id }: Item): Promise<void> {
  const { terminal } = session.around;
  await session.work('Editing', async () => {
    const file = (await session.service.run('edit.text', { id })).answer;
    terminal.release();
    try {
      await session.options.edit(file, async (edit) => {
        terminal.take();
        await runWrite(session, 'edit', { id, ...edit });
      });
    } finally {
      terminal.take();
    }
  });
}
