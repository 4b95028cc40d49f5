import { CalendarDays, Check, ListChecks, ListTree, type LucideIcon, Triangle } from 'lucide-preact';
import type { JSX } from 'preact';
import type { ListedCard } from '../../src/listings.ts';
import { selectByClick, selection } from '../state/selection.ts';
import { dayFromNow, isDay, parseDate, shortDate } from './words.ts';

export function hasPlanning({ values, criteria, subtasks }: ListedCard): boolean {
  return [values.due, values.estimate, criteria, subtasks].some((fact) => (fact ?? null) !== null);
}

export function Planning({ card }: { card: ListedCard }): JSX.Element {
  const { due = null, estimate = null } = card.values;
  return (
    <span class="card-planning">
      {due !== null && <Due day={String(due)} isFinished={card.finished} />}
      {estimate !== null && <Fact Icon={Triangle} name={`Estimate ${estimate}`} text={String(estimate)} />}
      <Progress Icon={ListChecks} noun="criteria" progress={card.criteria} />
      <Progress Icon={ListTree} noun="subtasks" progress={card.subtasks} />
    </span>
  );
}

export function Due({ day, isFinished }: { day: string; isFinished: boolean }): JSX.Element {
  const text = isDay(day) ? shortDate(parseDate(day)) : day;
  const isAwaited = !isFinished && isDay(day);
  if (isAwaited && day < dayFromNow(0))
    return <Fact Icon={CalendarDays} name={`Late: due ${text}`} text={text} look="urgent tone-red" />;
  if (isAwaited && day === dayFromNow(0))
    return <Fact Icon={CalendarDays} name="Due today" text="Today" look="urgent tone-amber" />;
  return <Fact Icon={CalendarDays} name={`Due ${text}`} text={text} />;
}

export function SelectBox({ id }: { id: string }): JSX.Element {
  return (
    <button
      type="button"
      class="select-box"
      tabIndex={-1}
      aria-label={`Select ${id}`}
      aria-pressed={selection.value.has(id)}
      onClick={(event) => selectByClick(event, id)}
    >
      <Check size={16} />
    </button>
  );
}

function Progress(props: { Icon: LucideIcon; noun: string; progress: ListedCard['criteria'] }): JSX.Element | null {
  if (!props.progress) return null;
  const { done, total } = props.progress;
  const look = done === total ? 'tone-green' : '';
  return (
    <Fact Icon={props.Icon} name={`${done} of ${total} ${props.noun} done`} text={`${done}/${total}`} look={look} />
  );
}

function Fact(props: { Icon: LucideIcon; name: string; text: string; look?: string }): JSX.Element {
  return (
    <span class={`fact ${props.look ?? ''}`} role="img" aria-label={props.name} title={props.name}>
      <props.Icon size={12} />
      {props.text}
    </span>
  );
}
