import type { Strength } from './phrase.ts';
import { isSmallWord, type Run } from './runs.ts';
import { LEAD_INS, type Word, wordSet } from './words.ts';

const RELATIVES = wordSet('that which');
const PREPOSITIONS = wordSet('in on for with');

/**
 * The runs that are meant as filters. The same words can be prose: "open" is a filter in "open login bugs", and not in
 * "open file dialog crashes". What tells them apart is their place and their company.
 */
export function filterRuns(runs: readonly Run[], words: readonly Word[]): Run[] {
  const sure = new Set(runs.filter((run) => standsAlone(run, words)));
  const namesItems = [...sure].some((run) => has(run, 'noun'));
  const isQualifier = (run: Run): boolean =>
    run.start === 0 || (run.end === words.length && RELATIVES.has(words[run.start]?.key ?? ''));
  // "the oldest" must be the oldest something, so "login bug" ends with a type.
  const isShaped = [...sure].some((run) => run.start === 0 && run.phrases.some(({ shape }) => shape));
  const isDue = (run: Run): boolean => run.end === words.length && words.at(-1)?.key === 'due';
  const isType = (run: Run): boolean => run.end === words.length && run.phrases[0]?.filters[0]?.field === 'type';
  return runs.filter(
    (run) => sure.has(run) || (namesItems && isQualifier(run)) || (isShaped && (isType(run) || isDue(run))),
  );
}

function standsAlone(run: Run, words: readonly Word[]): boolean {
  if (has(run, 'anywhere')) return true;
  const isLast = run.end === words.length;
  const lastKey = words[run.end - 1]?.key ?? '';
  const leadsIn = RELATIVES.has(lastKey) || LEAD_INS.has(words[run.end]?.key ?? '');
  if (run.start === 0) {
    // "who" asks about whatever follows it.
    if (run.phrases[0]?.subject) return true;
    if (run.phrases.length === 0) return isLast ? lastKey === 'all' : run.end > 1;
    const isKeyword = words[0]?.key === 'open' && words.length === 2;
    return isLast || leadsIn || isKeyword || run.phrases.length > 1 || has(run, 'noun') || has(run, 'edge');
  }
  // "login issues" are problems with login, whatever their type.
  if (run.phrases.length === 1 && words.slice(run.start, run.end).some(({ key }) => key === 'issues')) return false;
  if (has(run, 'noun')) return isLast || leadsIn || PREPOSITIONS.has(lastKey);
  // "popup is blocked" is a sentence, and "login blocked" a list of keywords.
  const isSentence =
    isSmallWord(words[run.start]) && !RELATIVES.has(words[run.start]?.key ?? '') && words[run.start]?.key !== 'in';
  return isLast && has(run, 'edge') && !isSentence;
}

function has(run: Run, strength: Strength): boolean {
  return run.phrases.some((phrase) => phrase.strength === strength);
}
