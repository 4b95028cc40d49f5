import { type ComponentChildren, Fragment, type JSX } from 'preact';
import type { FieldValueJson } from '../../src/contract.ts';
import { Avatar } from '../parts/marks.tsx';
import { parseDate, shortDate } from '../parts/words.ts';
import { itemAddress } from '../state/route.ts';

/** The rows of an item's properties for its due date, its estimate and the board's own fields. */
export function FieldValues({ values }: { values: readonly FieldValueJson[] }): JSX.Element {
  return (
    <>
      {values.map((value) => (
        <Fragment key={value.name}>
          <dt>{value.label}</dt>
          <dd class="padded" dir="auto">
            {value.fits ? shown(value) : value.text}
            {!value.fits && <span class="muted">(not a valid {value.kind})</span>}
            {value.from && <span class="muted">(from {value.from})</span>}
          </dd>
        </Fragment>
      ))}
    </>
  );
}

function shown({ kind, text, entries, titles }: FieldValueJson): ComponentChildren {
  switch (kind) {
    case 'date':
      return <time dateTime={text}>{shortDate(parseDate(text))}</time>;
    case 'boolean':
      return text === 'true' ? 'Yes' : 'No';
    case 'person':
      return [<Avatar key="avatar" name={text} />, text];
    case 'url':
      return (
        <a class="link" href={text} target="_blank" rel="noopener noreferrer">
          {text}
        </a>
      );
    case 'list':
      return entries.map((entry) => (
        <span key={entry} class="tag">
          {entry}
        </span>
      ));
    case 'item':
      return entries.map((id) =>
        Object.hasOwn(titles, id) ? (
          <a key={id} class="link" href={itemAddress(id)}>
            {id} {titles[id]}
          </a>
        ) : (
          <span key={id}>{id}</span>
        ),
      );
    default:
      return text;
  }
}
