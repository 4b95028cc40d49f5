import { Command } from 'lucide-preact';
import type { JSX } from 'preact';
import type { CardJson, ProjectJson } from '../../src/contract.ts';
import { matching, openMenu } from '../menu/open.ts';
import { itemOption, itemsPath } from '../menu/values.tsx';
import { useKeys } from '../parts/keys.ts';
import { undoLast } from '../state/change.ts';
import { fieldNamed } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { itemAddress, navigate } from '../state/route.ts';
import { targets } from '../state/selection.ts';
import { commands, FIELD_KEYS } from './commands.ts';
import { editField } from './edit-field.tsx';
import { nameOf } from './writes.ts';

/** The palette's button, and the keys of its commands. */
export function PaletteButton(): JSX.Element {
  const project = useProject();
  const edit = (name: string) => (): void => {
    if (targets().length > 0) editField(project, targets(), fieldNamed(project, name));
  };
  const writes = {
    ...Object.fromEntries(Object.entries(FIELD_KEYS).map(([name, key]) => [key, edit(name)])),
    'Ctrl+z': undoLast,
  };
  useKeys(project.read_only ? {} : writes);
  useKeys({ 'Ctrl+k': () => openPalette(project) }, { whileTyping: true });
  return (
    <button type="button" class="icon-button" title="Command palette (Ctrl+K)" onClick={() => openPalette(project)}>
      <Command size={15} />
    </button>
  );
}

function openPalette(project: ProjectJson): void {
  const ids = targets();
  const all = commands(project, ids);
  openMenu<CardJson>({
    title: ids.length > 0 ? `Commands for ${nameOf(ids)}` : 'Commands',
    placeholder: 'Type a command, an ID or a title',
    lookUp: (typed) => (typed ? itemsPath(typed) : undefined),
    options: (typed, found) => [
      ...matching(typed, all),
      ...found.map((card) => ({ ...itemOption(card), run: () => navigate(itemAddress(card.id)) })),
    ],
  });
}
