import { Hourglass } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { CardJson, ColumnJson } from '../../src/contract.ts';
import { Avatar, PriorityMark, TypeMark } from '../parts/marks.tsx';
import { useProject } from '../state/project.ts';
import { itemAddress, parameter } from '../state/route.ts';
import { carry } from './carry.ts';
import { startDrag } from './drag.ts';
import { cursor, onCardKey, putBack } from './keyboard.ts';

interface Props {
  card: CardJson;
  columns: readonly ColumnJson[];
  /** Tab stops at one card of each column. The arrow keys reach the others. */
  isTabStop: boolean;
}

export function Card({ card, columns, isTabStop }: Props): JSX.Element {
  const canMove = !useProject().read_only;
  const isOpen = parameter('item') === card.id;
  const element = useRef<HTMLAnchorElement>(null);
  // The panel takes room from the board, and might hide the card that opened it.
  useEffect(() => {
    if (isOpen) element.current?.closest('.column')?.scrollIntoView({ inline: 'nearest' });
  }, [isOpen]);
  // Someone else's change may take the card away while the keyboard carries it.
  useEffect(() => () => void (carry.value?.card.path === card.path && putBack()), [card.path]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (onCardKey(event.key, card, columns, canMove)) event.preventDefault();
  };
  return (
    <a
      ref={element}
      class="card"
      href={itemAddress(card.id)}
      draggable={false}
      tabIndex={isTabStop ? 0 : -1}
      aria-current={isOpen || undefined}
      data-path={card.path}
      data-carried={carry.value?.card.path === card.path ? carry.value.by : undefined}
      onPointerDown={(event) => canMove && startDrag(event, card, columns)}
      onClick={(event) => carry.value && event.preventDefault()}
      onKeyDown={onKeyDown}
      onFocus={() => {
        cursor.value = card.path;
      }}
      onBlur={putBack}
    >
      <CardFace card={card} />
    </a>
  );
}

export function CardFace({ card }: { card: CardJson }): JSX.Element {
  const waiting = `Waiting on ${card.waiting_on.join(', ')}`;
  return (
    <>
      <span class={card.finished ? 'card-title finished' : 'card-title'} dir="auto">
        {card.title}
      </span>
      <span class="card-facts">
        <TypeMark type={card.item_type} />
        <span class="id">{card.id}</span>
        {!card.finished && <PriorityMark priority={card.priority} />}
        {card.waiting_on.length > 0 && (
          <span class="mark tone-amber" role="img" aria-label={waiting} title={waiting}>
            <Hourglass size={13} />
          </span>
        )}
        <span class="card-tags">
          {card.tags.slice(0, 3).map((tag) => (
            <span key={tag} class="tag">
              {tag}
            </span>
          ))}
        </span>
        {card.assignee && <Avatar name={card.assignee} />}
      </span>
    </>
  );
}
