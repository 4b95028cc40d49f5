import { EXPORT_FORMATS } from '@yurtle-kanban/exporters/formats';
import type { Surroundings } from '@yurtle-kanban/plugins/survey';
import { CATALOGUE } from '../catalogue/entries.ts';
import { SHIPPED } from './shipped.ts';

/** Commands that are no entries, and the words that start a gate's own checks. */
const OTHER_WORDS = 'help serve mcp repl tui completion voyage item context'.split(' ');

const names = Object.keys(CATALOGUE).map((name) => name.split('.'));

export const SURROUNDINGS: Surroundings = {
  shipped: SHIPPED,
  taken: {
    name: [...names.map(([word = '']) => word), ...OTHER_WORDS, ...Object.keys(SHIPPED)],
    importer: names.flatMap(([word, format]) => (word === 'import' && format) || []),
    exporter: EXPORT_FORMATS,
  },
};
