import { fieldList, type Item, sameId } from '@yurtle-kanban/board';
import type { Study } from '../study/study.ts';
import { factorBetween } from './quantity.ts';

/** The measures that an experiment's runs may report: its own, then those of its hypothesis. */
export function measuresOfExperiment(study: Study, experiment: Item): Item[] {
  const owners = [experiment, ...study.linked(experiment, 'hypothesis')];
  return [...new Set(owners.flatMap((owner) => study.linked(owner, 'measure')))];
}

/**
 * The measure that a metric's name stands for: by its ID, its `metric` key or its title. A name whose words are all in
 * the title of just one measure, such as `peak_error_cm` for "Peak height error", will do too.
 */
export function measureNamed(study: Study, name: string, measures: readonly Item[]): Item | undefined {
  const exact = measures.find((measure) => isExactName(name, measure));
  if (exact) return exact;
  const near = measures.filter((measure) => {
    const title = new Set(wordsOf(measure.title));
    const unit = study.text(measure, 'unit') ?? '';
    const words = wordsOf(name).filter((word) => title.has(word) || factorBetween(word, unit) !== 1);
    return words.length > 0 && words.every((word) => title.has(word));
  });
  return near.length === 1 ? near[0] : undefined;
}

export function isExactName(name: string, measure: Item): boolean {
  return (
    sameId(name, measure.id) ||
    [measure.title, ...fieldList(measure.metadata.metric)].some((own) => sameWords(own, name))
  );
}

/** `Peak error` and `peak_error` are one name. */
export function sameWords(a: string, b: string): boolean {
  return a === b || (wordsOf(a).length > 0 && wordsOf(a).join(' ') === wordsOf(b).join(' '));
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
