import { counted } from '@yurtle-kanban/board';
import { valueText } from '@yurtle-kanban/board/fields';
import type { Hit, ItemsAnswer, TableAnswer } from '@yurtle-kanban/core';
import type { Outcome } from '@yurtle-kanban/core/catalogue';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { plainArray, unlessNoBoard } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { hitList } from '../../terminal/hits.ts';
import { itemTable, type Screen } from '../../terminal/items.ts';
import { table } from '../../terminal/table.ts';

interface QuestionFlags {
  top: number | undefined;
  verbose: boolean | undefined;
}

/** Serves `search` and `similar`. */
export const hits = presenter<'search'>({
  isBrief: true,
  progress: 'Embedding items',
  json: plainArray,
  text: (shown) => rankedText(shown, shown.answer.hits, shown.answer.ranker),
  after: ({ cli, answer }) => noteTop(cli, answer),
});

/** Prints the answer to a plain question: items, a table, or the rows of the saved query that it turned out to be. */
export async function answerQuestion(shown: Outcome<'query'> & { cli: Cli }, flags: QuestionFlags): Promise<void> {
  const { cli, answer } = shown;
  if (answer.kind !== 'rows') explain(cli, answer, flags);
  else cli.note(`Running the saved query ${answer.saved}, which answers "${answer.sample}".`);
  const sparql = (answer.kind !== 'table' && answer.sparql) || 'No SPARQL query says the same as this question.';
  if (flags.verbose) for (const line of sparql.trimEnd().split(/\r?\n/)) cli.note(line);
  if (answer.kind === 'table') return answerTable(shown, answer);
  if (answer.kind === 'rows')
    return (await import('../graph/results.ts')).answerResult(shown, answer.result, { top: flags.top });

  const { hits, ranker } = answer;
  await cli.answer({
    json: () => plainArray(shown),
    text() {
      const items = hits.map(({ item }) => item);
      const list =
        ranker === null && hits.length > 0 ? itemTable(shown, items) : rankedText(shown, hits as Hit[], ranker);
      return answer.counted && hits.length > 0 ? `${counted(answer.total, 'item')}\n\n${list}` : list;
    },
  });
  noteTop(cli, answer);
}

async function answerTable({ cli, board }: Screen, { columns, rows, total }: TableAnswer): Promise<void> {
  const shown = columns.map((title) => ({
    title,
    text: (row: (typeof rows)[number]) => valueText(row[title]) || '(none)',
  }));
  await cli.answer({
    json: () => rows,
    text: () => (rows.length > 0 ? table(cli, shown, rows) : unlessNoBoard(board, 'No items found.')),
  });
  noteTop(cli, { hits: rows, total });
}

/** A person always sees how the words were read, since a filter hides items. */
function explain(cli: Cli, answer: ItemsAnswer | TableAnswer, { verbose }: QuestionFlags): void {
  const { filters, text, unread } = answer;
  if (unread.length > 0) cli.warn(`Not understood, and not found in the items: ${unread.join(', ')}`);
  if (!verbose && cli.wantsJson) return;
  if (verbose || filters.length > 0) cli.note(`Filters: ${filters.join('; ') || 'none'}`);
  if (text && answer.kind === 'items' && answer.ranker === null) cli.note(`Ignored: ${text}`);
  else if (text && (verbose || filters.length > 0)) cli.note(`Ranking text: ${text}`);
}

function rankedText({ cli, board }: Screen, hits: readonly Hit[], ranker: string | null): string {
  const list = hits.length > 0 ? hitList({ cli, board }, hits) : unlessNoBoard(board, 'No items found.');
  return ranker === null ? list : `${list}\n${cli.colors.dim(`Ranker: ${escapeLine(describeRanker(ranker))}`)}`;
}

export function describeRanker(ranker: string): string {
  return `${ranker} (${ranker.includes('+') ? 'words and meaning' : 'matching words'})`;
}

function noteTop(cli: Cli, { hits, total }: { hits: readonly unknown[]; total: number }): void {
  if (hits.length < total) cli.note(`Showing ${hits.length} of ${total}. For more, raise --top.`);
}
