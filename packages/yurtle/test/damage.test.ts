import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addTriple,
  appendComment,
  parseDocument,
  readBody,
  removeField,
  repairFrontmatter,
  replaceDescription,
  setField,
  setHeading,
  setList,
  YurtleError,
} from '../src/index.ts';
import { mergeDocuments } from '../src/merge.ts';
import { doc, move } from './samples.ts';

const comment = (text: string, content: string) =>
  appendComment(text, { author: 'kim', at: new Date(2026, 0, 5), content });
const read = (text: string) => parseDocument(text, 'a.md');

const YAML = 'id: A-1\ntitle: "One" # c\ntags: [a, b]\nrelated:\n  - B-1\n  - B-2\nnote: |\n  text\nsize: {days: 2}';
const BLOCKS = [
  'turtle\n<#A-1> a kb:T ; kb:p "x"@en .',
  'yurtle\n@base x/\nm:\n  k: v',
  'yurtle-table\n@type kb:T\n|@id|kb:p|\n|-|-|\n|#r|<x>|',
];
const WHOLE = comment(
  move(doc(YAML, `\n# One\n\n- [ ] Text\n\n${BLOCKS.map((block) => `\`\`\`${block}\n\`\`\`\n`).join('')}`), 'ready'),
  'Hi',
);

const inserts = fc.constantFrom(
  '',
  ...'\n\r\t :#-[]{},"\'`*&!|<>@.?%\\\xa0\u2028',
  '\n---\n',
  '\n```\n',
  '\n## Comments\n',
  '\n- ',
);
const damaged = fc
  .array(fc.tuple(fc.oneof(fc.nat(YAML.length), fc.nat(WHOLE.length)), fc.nat(6), inserts), {
    minLength: 1,
    maxLength: 3,
  })
  .map((cuts) =>
    cuts.reduce((text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length), WHOLE),
  );

/** What an edit makes of the text, or undefined if it refuses. */
function attempt(edit: () => string) {
  try {
    return edit();
  } catch (error) {
    if (error instanceof YurtleError) return undefined;
    throw error;
  }
}

const contents = (text: string) => ({
  fields: read(text).fields,
  history: read(text).history,
  comments: readBody(text).comments,
});

test('an edit of a damaged document is refused, or changes only what it is about', () => {
  fc.assert(
    fc.property(damaged, (text) => {
      const before = contents(text);
      if (read(text).faults.some(({ severity }) => severity === 'error')) return;
      const edits = [
        [() => setField(text, 'title', 'Two'), { fields: { ...before.fields, title: 'Two' } }],
        [() => setList(text, 'related', ['B-2', 'C-1']), { fields: { ...before.fields, related: ['B-2', 'C-1'] } }],
        [() => removeField(text, 'note'), { fields: { ...before.fields, note: undefined } }],
        [() => repairFrontmatter(text), {}],
        [() => setHeading(text, 'Two'), {}],
        [() => replaceDescription(text, 'New'), {}],
        [() => addTriple(text, { about: 'A-1', predicate: 'urn:p', object: 'x' }), {}],
        [() => comment(text, 'Last'), { comments: [...before.comments, expect.objectContaining({ content: 'Last' })] }],
        [() => move(text, 'done'), { history: [...before.history, expect.objectContaining({ status: 'done' })] }],
      ] as const;
      for (const [edit, changes] of edits) {
        const after = attempt(edit);
        if (after !== undefined) expect(contents(after), String(edit)).toEqual({ ...before, ...changes });
      }
    }),
  );
});

test('a clean merge of two readable documents is readable', () => {
  const isReadable = (text: string) =>
    read(text).dialect === 'yaml' && read(text).faults.every(({ severity }) => severity !== 'error');
  fc.assert(
    fc.property(damaged, damaged, (ours, theirs) => {
      const { text, conflicts } = mergeDocuments({ base: WHOLE, ours, theirs });
      if (conflicts.length === 0 && isReadable(ours) && isReadable(theirs)) expect(isReadable(text)).toBe(true);
    }),
  );
});
