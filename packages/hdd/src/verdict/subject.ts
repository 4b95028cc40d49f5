import type { Item } from '@yurtle-kanban/board';
import type { Study } from '../study/study.ts';
import { isExactName, measureNamed, sameWords } from './measures.ts';
import { factorBetween, isKnownUnit } from './quantity.ts';
import type { Condition } from './target.ts';

/** What a condition is about. */
export interface Subject {
  /** For people: the measure's ID, else the metric's name. */
  label: string;
  measure: Item | undefined;
  /** The recorded metrics that hold its value, the best name first. */
  names: string[];
}

export interface Choices {
  /** The measures of the hypothesis, or of its experiments when it has none. */
  own: readonly Item[];
  /** Every measure that its runs may report. */
  all: readonly Item[];
  /** The names of all recorded metrics. */
  recorded: readonly string[];
}

/** Everything that a condition could be about. A verdict needs exactly one, and never guesses among several. */
export function subjectsOf(study: Study, { subject, unit }: Condition, { own, all, recorded }: Choices): Subject[] {
  const ofMeasure = (measure: Item): Subject[] => {
    const names = recorded.filter((name) => measureNamed(study, name, all) === measure);
    const exact = names.filter((name) => isExactName(name, measure));
    // Two near names, such as `peak_error` and `height_error`, may be different things.
    if (exact.length === 0 && names.length > 1) return names.map((name) => ({ label: name, measure, names: [name] }));
    return [{ label: measure.id, measure, names: exact.length > 0 ? exact : names }];
  };
  const named = (name: string): Subject[] | undefined => {
    const measure = measureNamed(study, name, all);
    const names = recorded.filter((each) => sameWords(each, name));
    if (measure && (names.length === 0 || isExactName(name, measure))) return ofMeasure(measure);
    return names.length > 0 ? [{ label: name, measure, names }] : undefined;
  };

  if (subject) return named(subject) ?? [{ label: subject, measure: undefined, names: [] }];
  // In `>= 0.9 recall`, the last word is no unit.
  const byLastWord = unit && !isKnownUnit(unit) && named(unit);
  if (byLastWord) return byLastWord;
  if (own.length === 0) return recorded.map((name) => ({ label: name, measure: undefined, names: [name] }));
  const fitting = own.filter((measure) => unit && factorBetween(study.text(measure, 'unit') ?? '', unit));
  return (fitting.length > 0 ? fitting : own).flatMap(ofMeasure);
}
