import { readBody, removeChecklistItem } from '@yurtle-kanban/yurtle';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCriteria } from '../src/items/details.ts';
import { withCriterion } from '../src/operations/criteria.ts';

const HISTORY = '```yurtle\n<> kb:statusChange [ kb:status kb:ready ] .\n```';
const part = fc.constantFrom(
  '',
  'Prose',
  '## Notes',
  '## Acceptance Criteria',
  '- [x] Done',
  '1. [ ] Open\n   more',
  '- [ ] Outer\n  - [ ] Inner',
  '```\n- [ ] Code\n```',
  HISTORY,
  '## Comments\n\n### sam (2026-01-01 10:00)\n\n- [ ] Said',
);
const document = fc
  .tuple(
    fc.constantFrom('', '# The criteria'),
    fc.array(part, { maxLength: 6 }),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom('', '\n'),
  )
  .map(([title, parts, lineEnd, last]) =>
    (['---\nid: A-1\n---', title, ...parts].join('\n') + last).replaceAll('\n', lineEnd),
  );

const wordings = (text: string) => readCriteria(text).map((each) => [each.text, each.checked]);
const filledLines = (text: string) => text.split(/\r?\n/).filter((line) => line && line !== '## Acceptance Criteria');

test('a new criterion comes last, and every other line stays', () => {
  fc.assert(
    fc.property(document, (text) => {
      const added = withCriterion(text, 'New');
      expect(wordings(added)).toEqual([...wordings(text), ['New', false]]);
      expect(readBody(added).comments).toEqual(readBody(text).comments);
      expect(/(?<!\r)\n/.test(added)).toBe(!text.includes('\r'));
      expect(filledLines(removeChecklistItem(added, readCriteria(added).at(-1).line))).toEqual(filledLines(text));
    }),
  );
});
