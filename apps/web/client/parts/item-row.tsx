import type { JSX } from 'preact';
import type { CardJson } from '../../src/contract.ts';
import { itemAddress } from '../state/route.ts';
import { Avatar, PriorityMark, StatusMark } from './marks.tsx';

export function ItemRow({ card }: { card: CardJson }): JSX.Element {
  return (
    <a class="row" href={itemAddress(card.id)}>
      <StatusMark status={card.status} isNamed />
      <span class="id">{card.id}</span>
      <span class="row-title" dir="auto">
        {card.title}
      </span>
      {card.assignee && <Avatar name={card.assignee} />}
      <PriorityMark priority={card.priority} />
    </a>
  );
}
