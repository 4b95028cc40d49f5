import type { JSX } from 'preact';
import { useProject } from '../state/project.ts';
import { parameter } from '../state/route.ts';
import { ItemPanel } from './item-panel.tsx';
import { NewItemPanel } from './new-item-panel.tsx';

/** The item that the address names, beside whichever page is shown. */
export function Panel(): JSX.Element | null {
  const { read_only: isReadOnly } = useProject();
  const id = parameter('item');
  if (id) return <ItemPanel key={id} id={id} />;
  return parameter('new') && !isReadOnly ? <NewItemPanel /> : null;
}
