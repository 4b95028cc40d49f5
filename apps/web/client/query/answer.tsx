import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { type AnswerJson, type HitJson, PAGES } from '../../src/contract.ts';
import { Empty } from '../parts/empty.tsx';
import { ItemRow } from '../parts/item-row.tsx';
import { Problem } from '../parts/problem.tsx';
import { counted } from '../parts/words.ts';
import { useResource } from '../state/resource.ts';
import { itemAddress, pageAddress, withParameters } from '../state/route.ts';

interface Props {
  language: 'q' | 'sparql';
  asked: string;
}

type Of<Kind> = { answer: Extract<AnswerJson, { kind: Kind }> };

export function Answer(props: Props): JSX.Element {
  if (props.asked) return <LiveAnswer {...props} />;
  return (
    <Empty title="Ask in your own words">
      Try “overdue bugs”, “who has most work” or “what should I do next”. Words that are no filter rank what is left.
    </Empty>
  );
}

function LiveAnswer({ language, asked }: Props): JSX.Element {
  const { data: answer, error } = useResource<AnswerJson>(withParameters('/api/query', { [language]: asked }));
  if (error) return <Problem error={error} />;
  if (!answer) return <p class="answer-summary muted">Working…</p>;
  return (
    <section aria-label="Answer">
      <div class="answer-summary">
        <strong role="status">{summaryOf(answer)}</strong>
        {readingOf(answer).map((part) => (
          <span key={part} class="tag">
            {part}
          </span>
        ))}
        {language === 'q' ? (
          answer.sparql && (
            <a class="button quiet" href={pageAddress(PAGES.query, { sparql: answer.sparql })}>
              Open as SPARQL
            </a>
          )
        ) : (
          <a class="button quiet" href={withParameters('/sparql', { query: asked })} target="_self" download="results">
            <Download size={13} /> Download
          </a>
        )}
      </div>
      {answer.unread?.length ? (
        <p class="unread" role="alert">
          Not understood, and not found in the items: <strong>{answer.unread.join(', ')}</strong>
        </p>
      ) : null}
      {answer.kind === 'items' && answer.total > 0 && <Hits answer={answer} />}
      {answer.kind === 'table' && answer.total > 0 && <Table answer={answer} />}
    </section>
  );
}

function summaryOf(answer: AnswerJson): string {
  if (answer.kind === 'boolean') return answer.answer ? 'Yes' : 'No';
  const [shown, noun] = answer.kind === 'items' ? [answer.hits.length, 'item'] : [answer.rows.length, 'row'];
  return `${shown < answer.total ? `The first ${shown} of ` : ''}${counted(answer.total, noun)}`;
}

/** How the question was understood. */
function readingOf(answer: AnswerJson): string[] {
  if (answer.kind !== 'items' && answer.saved) return [`saved query ${answer.saved}`];
  return [...(answer.filters ?? []), ...(answer.text ? [`about “${answer.text}”`] : [])];
}

function Hits({ answer }: Of<'items'>): JSX.Element {
  return (
    <ul class="rows">
      {answer.hits.map(({ card, snippet }) => (
        <li key={card.path}>
          <ItemRow card={card} />
          {snippet && snippet.marks.length > 0 && snippet.text !== card.title && <Snippet {...snippet} />}
        </li>
      ))}
    </ul>
  );
}

function Snippet({ text, marks }: NonNullable<HitJson['snippet']>): JSX.Element {
  const cuts = [0, ...marks.flat()];
  const parts = cuts.map((cut, index) => text.slice(cut, cuts[index + 1]));
  return (
    <p class="snippet">{parts.map((part, index) => (index % 2 === 1 ? <mark key={index}>{part}</mark> : part))}</p>
  );
}

function Table({ answer }: Of<'table'>): JSX.Element {
  return (
    <table class="results">
      <thead>
        <tr>
          {answer.variables.map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {answer.rows.map((row, index) => (
          <tr key={index}>
            {row.map(({ text, item }, column) => (
              <td key={column}>{item ? <a href={itemAddress(item)}>{text}</a> : text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
