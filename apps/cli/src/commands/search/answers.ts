import type { Hit, ItemsAnswer, SavedAnswer, SearchResult } from '@yurtle-kanban/core';
import { answerJson, searchJson } from '@yurtle-kanban/core/search';
import type { Cli } from '../../cli.ts';
import { unlessNoBoard } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { hitList } from '../../terminal/hits.ts';
import { itemTable } from '../../terminal/items.ts';
import { type SearchFlags, searchOptionsOf } from './options.ts';

interface QuestionFlags {
  top?: number;
  /** False applies the filters alone. */
  rank?: boolean;
  verbose?: boolean;
}

export async function runSearch(cli: Cli, text: string, flags: SearchFlags): Promise<void> {
  await answerHits(cli, await (await cli.service()).search.find(text, searchOptionsOf(cli, flags)));
}

export async function answerHits(cli: Cli, result: SearchResult): Promise<void> {
  await cli.answer({ json: () => searchJson(result), text: () => rankedText(cli, result.hits, result.ranker) });
  noteTop(cli, result);
}

/** Prints the answer to a plain question. One that a saved query answers is announced and handed back to be run. */
export async function runQuestion(cli: Cli, question: string, flags: QuestionFlags): Promise<SavedAnswer | undefined> {
  const { top, onProgress } = searchOptionsOf(cli, flags);
  const answer = await (await cli.service()).search.ask(question, { top, onProgress, rank: flags.rank });
  if (answer.kind === 'saved') cli.note(`Running the saved query ${answer.name}, which answers "${answer.sample}".`);
  else explain(cli, answer, flags);
  if (flags.verbose) for (const line of answer.sparql.trimEnd().split(/\r?\n/)) cli.note(line);
  if (answer.kind === 'saved') return answer;

  const { hits, ranker } = answer;
  await cli.answer({
    json: () => answerJson(answer),
    text: () =>
      ranker === null && hits.length > 0
        ? itemTable(
            cli,
            hits.map(({ item }) => item),
          )
        : rankedText(cli, hits as Hit[], ranker),
  });
  noteTop(cli, answer);
  return undefined;
}

/** A person always sees how the words were read, since a filter hides items. */
function explain(cli: Cli, { filters, text, ranker }: ItemsAnswer, { verbose }: QuestionFlags): void {
  if (!verbose && cli.wantsJson) return;
  if (verbose || filters.length > 0) cli.note(`Filters: ${filters.join('; ') || 'none'}`);
  if (text && ranker === null) cli.note(`Ignored: ${text}`);
  else if (text && (verbose || filters.length > 0)) cli.note(`Ranking text: ${text}`);
}

async function rankedText(cli: Cli, hits: readonly Hit[], ranker: string | null): Promise<string> {
  const list = hits.length > 0 ? await hitList(cli, hits) : await unlessNoBoard(cli, 'No items found.');
  return ranker === null ? list : `${list}\n${cli.colors.dim(`Ranker: ${escapeLine(describeRanker(ranker))}`)}`;
}

export function describeRanker(ranker: string): string {
  return `${ranker} (${ranker.includes('+') ? 'words and meaning' : 'matching words'})`;
}

function noteTop(cli: Cli, { hits, total }: { hits: readonly unknown[]; total: number }): void {
  if (hits.length < total) cli.note(`Showing ${hits.length} of ${total}. For more, raise --top.`);
}
