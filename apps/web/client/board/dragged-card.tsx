import type { JSX } from 'preact';
import { CardFace } from './card.tsx';
import { carry } from './carry.ts';
import { ghost } from './drag.ts';

export function DraggedCard(): JSX.Element | null {
  if (carry.value?.by !== 'pointer') return null;
  const { left, top, width } = ghost.value;
  return (
    <div class="card ghost" aria-hidden="true" style={{ translate: `${left}px ${top}px`, width: `${width}px` }}>
      <CardFace card={carry.value.card} />
    </div>
  );
}
