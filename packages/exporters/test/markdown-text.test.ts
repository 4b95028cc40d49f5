import { markdownTable, markdownText } from '@yurtle-kanban/board/reports';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markdownToHtml } from '../src/html/markdown-html.ts';

test('any text in a table cell is rendered as it was typed', () => {
  const unit = fc.constantFrom(...'a1 _*`|\\[]()<>!#~$&;', 'amp;', '__');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const cell = /<td>(.*)<\/td>/.exec(markdownToHtml(markdownTable(['Title'], [[markdownText(text)]])))[1];
      expect(cell.replaceAll('&#x3C;', '<').replaceAll('&#x26;', '&')).toBe(text.trim());
    }),
  );
});
