import { distance } from 'fastest-levenshtein';
import { type ErrorCode, KanbanError } from './errors.ts';

/** The choice that `typed` most likely means, if any is close. */
export function closestChoice(typed: string, choices: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.ceil(wanted.length / 3)) + 1;
  for (const choice of choices) {
    const candidate = choice.toLowerCase();
    const apart = wanted.length >= 3 && candidate.startsWith(wanted) ? 1 : typingDistance(wanted, candidate);
    if (apart < bestDistance) [best, bestDistance] = [choice, apart];
  }
  return best;
}

export function didYouMean(typed: string, choices: Iterable<string>): string | undefined {
  const closest = closestChoice(typed, choices);
  return closest && `Did you mean ${closest}?`;
}

/** The error for a value that is not one of a short list. */
export function unknownChoice(
  what: string,
  typed: string,
  choices: readonly string[],
  code: ErrorCode = 'invalid_input',
): KanbanError {
  const hint = [didYouMean(typed, choices), choices.length > 0 && `Choose from: ${choices.join(', ')}.`];
  return new KanbanError(code, `Unknown ${what}: ${typed}`, { hint: hint.filter(Boolean).join(' ') });
}

/** Two swapped letters are a likelier slip than one wrong letter, though they are two edits apart. */
function typingDistance(a: string, b: string): number {
  const edits = distance(a, b);
  const sorted = (text: string): string => [...text].sort().join('');
  return edits === 2 && sorted(a) === sorted(b) ? 0.9 : edits;
}
