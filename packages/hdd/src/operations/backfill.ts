import { counted, type Item, idKey, itemEvent } from '@yurtle-kanban/board';
import { defineWrite, editFile, type FileChange } from '@yurtle-kanban/board/operations';
import { readStudy } from '../read/statements.ts';
import { type Fact, linkFacts, textFact } from '../study/facts.ts';
import type { Study } from '../study/study.ts';
import {
  classOf,
  nameIn,
  propertiesOf,
  RESEARCH_TYPES,
  type ResearchType,
  relationsFrom,
  splitName,
} from '../study/vocabulary.ts';
import { addFacts } from './turtle.ts';
import { unlessRefused } from './unless-refused.ts';

export interface Backfilled {
  id: string;
  type: ResearchType;
  path: string;
  triples_added: number;
  /** Each as a predicate and its object. */
  triples: string[];
}

/** Adds to each item's Turtle what only its frontmatter says, or only the item at the other end of a link. */
export const backfill = defineWrite({
  description: "Add to each item's Turtle the links that it lacks",
  examples: ['hdd backfill --dry-run'],
  params: {},
  dryRun: 'Show what would be added, and write nothing',
  output: { items: 'array' },
  plan({ board }) {
    const study = readStudy(board);
    const withId = new Set(board.source.files.filter(({ facts }) => facts.id).map(({ path }) => path));
    const warnings: string[] = [];
    const edits = RESEARCH_TYPES.flatMap((type) =>
      study
        .ofType(type)
        .filter(({ path }) => withId.has(path))
        .flatMap((item) =>
          unlessRefused(
            () => complete(study, type, item),
            (reason) => warnings.push(`${item.id} is skipped: ${reason}`),
          ),
        ),
    );
    return {
      files: edits.map(({ file }) => file),
      message: 'hdd: backfill Turtle',
      summary: edits.length > 0 ? `Backfilled ${edits.length} of the research items` : 'The Turtle is up to date',
      uncommitted: true,
      events: edits.map(({ item }) => itemEvent('item.updated', item)),
      warnings,
      data: edits.map(({ report }) => report),
    };
  },
  json: ({ data, message, dryRun }) => ({
    message: dryRun && data.length > 0 ? `Would backfill ${counted(data.length, 'item')}` : message,
    items: data,
  }),
});

function complete(
  study: Study,
  type: ResearchType,
  item: Item,
): { item: Item; file: FileChange; report: Backfilled }[] {
  const { id, path } = item;
  const facts = missingFacts(study, type, item);
  if (facts.length === 0) return [];
  study.board.requireWritable(id);
  // A block that says nothing of the item is about something else.
  const exact = Object.keys(study.statementsOf(item)).length === 0;
  const files = editFile(study.board, item, (text) => addFacts(text, id, facts, exact));
  const report = { id, type, path, triples_added: facts.length, triples: facts.map(describe) };
  return files.map((file) => ({ item, file, report }));
}

/** Where the Turtle says otherwise, nothing is added: a second label, target or parent would contradict the first. */
function missingFacts(study: Study, type: ResearchType, item: Item): Fact[] {
  const stated = study.statementsOf(item);
  const hasClass = stated['rdf:type']?.includes(splitName(classOf(type))[1]);
  const texts = [
    ...textFact('rdfs:label', item.title),
    ...propertiesOf(type).flatMap((property) => textFact(nameIn(type, property), study.text(item, property))),
  ];
  const links = relationsFrom(type).flatMap((relation) => {
    const { inTurtle, disagree } = study.mentions(item, relation.to);
    const known = new Set(inTurtle.map(({ id }) => idKey(id)));
    const missing = study.links(item, relation.to).filter(({ id }) => !known.has(idKey(id)));
    return disagree ? [] : linkFacts(relation, missing);
  });
  const classFacts: Fact[] = hasClass ? [] : [['rdf:type', { name: classOf(type) }]];
  return classFacts.concat(
    texts.filter(([predicate]) => !stated[predicate]),
    links,
  );
}

function describe([predicate, object]: Fact): string {
  return `${predicate} ${'name' in object ? object.name : JSON.stringify(object.text)}`;
}
