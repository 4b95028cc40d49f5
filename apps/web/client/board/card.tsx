import { Hourglass } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { ListedCard } from '../../src/listings.ts';
import { hasPlanning, Planning, SelectBox } from '../parts/facts.tsx';
import { Avatar, PriorityMark, TypeMark } from '../parts/marks.tsx';
import { useProject } from '../state/project.ts';
import { itemAddress, parameter } from '../state/route.ts';
import { isSelectingClick, selectByClick, selection } from '../state/selection.ts';
import { carry } from './carry.ts';
import { startDrag } from './drag.ts';
import { cursor, onCardKey, putBack } from './keyboard.ts';
import type { Spot } from './layout.ts';

interface Props {
  card: ListedCard;
  spot: Spot;
  /** Tab stops at one card of each column. The arrow keys reach the others. */
  isTabStop: boolean;
}

export function Card({ card, spot, isTabStop }: Props): JSX.Element {
  const canMove = !useProject().read_only;
  const isOpen = parameter('item') === card.id;
  const element = useRef<HTMLAnchorElement>(null);
  // The panel takes room from the board, and might hide the card that opened it.
  useEffect(() => {
    if (isOpen) element.current?.closest('[data-id]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [isOpen]);
  // Someone else's change may take the card away while the keyboard carries it.
  useEffect(() => () => void (carry.value?.card.path === card.path && putBack()), [card.path]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (onCardKey(event, card, spot, canMove)) event.preventDefault();
  };
  const onClick = (event: MouseEvent): void => {
    if (carry.value) event.preventDefault();
    else if (canMove && isSelectingClick(event)) selectByClick(event, card.id);
  };
  const isCarried = carry.value?.cards.some(({ path }) => path === card.path);
  return (
    <>
      <a
        ref={element}
        class="card"
        href={itemAddress(card.id)}
        draggable={false}
        tabIndex={isTabStop ? 0 : -1}
        aria-current={isOpen || undefined}
        data-path={card.path}
        data-focus={card.path}
        data-selected={selection.value.has(card.id) || undefined}
        data-carried={isCarried ? carry.value?.by : undefined}
        onPointerDown={(event) => canMove && startDrag(event, card, spot)}
        onClick={onClick}
        onKeyDown={onKeyDown}
        onFocus={() => {
          cursor.value = card.path;
        }}
        onBlur={putBack}
      >
        <CardFace card={card} />
      </a>
      {canMove && <SelectBox id={card.id} />}
    </>
  );
}

export function CardFace({ card }: { card: ListedCard }): JSX.Element {
  const waiting = `Waiting on ${card.waiting_on.join(', ')}`;
  return (
    <>
      <span class={card.finished ? 'card-title finished' : 'card-title'} dir="auto">
        {card.title}
      </span>
      {hasPlanning(card) && <Planning card={card} />}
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
