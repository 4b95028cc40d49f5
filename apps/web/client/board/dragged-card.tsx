import type { JSX } from 'preact';
import { CardFace } from './card.tsx';
import { carry } from './carry.ts';
import { ghost } from './drag.ts';

export function DraggedCard(): JSX.Element | null {
  if (carry.value?.by !== 'pointer') return null;
  const { left, top, width } = ghost.value;
  return (
    <div
      key={carry.value.card.path}
      class="card ghost"
      aria-hidden="true"
      style={{ translate: `${left}px ${top}px`, width: `${width}px` }}
    >
      <CardFace card={carry.value.card} />
      {carry.value.cards.length > 1 && <span class="ghost-count">{carry.value.cards.length}</span>}
    </div>
  );
}
