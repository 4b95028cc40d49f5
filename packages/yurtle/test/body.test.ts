import fc from 'fast-check';
import { remark } from 'remark';
import { describe, expect, test } from 'vitest';
import {
  appendComment,
  checkBodyText,
  parseDocument,
  readBody,
  readChecklist,
  readWikiLinks,
  replaceDescription,
  scanLines,
  setChecked,
  setHeading,
} from '../src/index.ts';
import { anyText, doc, HISTORY, ITEM, markdown, move } from './samples.ts';

const at = new Date(2026, 1, 3, 9, 5);
const comment = (text: string, content: string, author = 'kim') => appendComment(text, { author, at, content });
const BLOCK = '```turtle\n<#a> <#b> <#c> .\n```\n';

test('the scanner finds the fences that remark finds', () => {
  const lines = [
    '```',
    '````',
    '~~~',
    '~~~~ x',
    '```js',
    '``` a`b',
    '~~~ `x`',
    ' ```',
    '   ~~~',
    '    ```',
    '\t```',
    '``',
    '``` ',
    '',
    'text',
    '# h',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lines)), (chosen) => {
      const text = `${chosen.join('\n')}\nend`;
      const expected = remark()
        .parse(text)
        .children.filter(({ type, position }) => type === 'code' && /^[`~]/.test(text.slice(position?.start.offset)))
        .map(({ position }) => [position?.start.line, position?.end.line]);
      const found = new Map();
      for (const { fence, number } of scanLines(text)) if (fence) found.set(fence, [fence.line, number]);
      expect([...found.values()]).toEqual(expected);
    }),
  );
});

describe('description', () => {
  test.each([
    ['the H1 and blocks are cut', `\n# T\n\nOne\n${BLOCK}Two\n\n${HISTORY}`, 'One\n\nTwo'],
    ['nothing but an H1', '\n# T\n', null],
    ['a first heading that is no H1 stays', '## Goal\n\n# Later', '## Goal\n\n# Later'],
    ['a hashtag stays', '#urgent\ntext', '#urgent\ntext'],
    ['headings in a fence are text', '```\n# T\n## Comments\n```', '```\n# T\n## Comments\n```'],
    ['a fence in a list item ends there', '- ```\n  x\n  ```\n\n## Comments\n\nhi', '- ```\n  x\n  ```'],
    ['text under the history counts', `# T\r\n\r\n${HISTORY}\r\nLate\r\nnote`, 'Late\nnote'],
  ])('%s', (_, body, description) => {
    expect(readBody(doc('id: 1', body)).description).toBe(description);
  });

  test('the body ends at the history or the comments', () => {
    expect(readBody(comment(move(ITEM, 'done'), 'hi')).body).toBe('\n# Dark mode\n\nEasy on the eyes.\n\n');
  });

  test('a new one leaves all else alone', () => {
    const before = comment(move(ITEM.replace('Easy', `${BLOCK}\nEasy`), 'done'), 'hi');
    expect(replaceDescription(before, 'New $& text')).toBe(before.replace('Easy on the eyes.', () => 'New $& text'));
    expect(replaceDescription(doc('id: 1', '\n# T'), 'New')).toBe(doc('id: 1', '\n# T\n\nNew\n'));
    expect(replaceDescription(ITEM, '')).toBe(ITEM.replace('\nEasy on the eyes.\n', ''));
  });

  test.each([
    ['```js\ncode', /not closed/],
    ['a\n## Comments', /## Comments/],
    [HISTORY, /history/],
    [HISTORY.replace('yurtle', 'turtle'), /history/],
  ])('%j is refused', (description, message) => {
    expect(() => checkBodyText(description)).toThrow(message);
    expect(() => replaceDescription(ITEM, description)).toThrow(message);
  });

  test('a fence that runs over the history is reported, and blocks edits that would lose it', () => {
    const text = move(ITEM, 'done').replace('Easy', '```js\nEasy');
    expect(parseDocument(text, 'a.md').faults).toMatchObject([
      { code: 'swallowing_fence', line: 10, swallows: 'history' },
    ]);
    expect(() => replaceDescription(text, 'x')).toThrow(/runs over the history/);
    expect(() => move(text, 'ready')).toThrow(/runs over the history/);
    expect(() => comment(`${ITEM}~~~\n`, 'x')).toThrow(/Close it with a line of ~~~/);
  });

  test('any accepted one keeps the history and the comments', () => {
    const before = comment(move(ITEM, 'done'), 'hi');
    fc.assert(
      fc.property(markdown, (description) => {
        let after: string;
        try {
          after = replaceDescription(before, description);
        } catch {
          expect(() => checkBodyText(description)).toThrow();
          return;
        }
        expect(after.endsWith(before.slice(before.indexOf('```yurtle')))).toBe(true);
        expect(parseDocument(after, 'a.md').history).toHaveLength(1);
        expect(readBody(after).comments).toHaveLength(1);
        if (!/```(?:tu|yu)/.test(description)) expect(readBody(after).description ?? '').toBe(description.trim());
      }),
    );
  });

  test('a block in it is stored once, however often it is given', () => {
    const once = replaceDescription(ITEM, `Text\n\n${BLOCK}`);
    expect(replaceDescription(once, `Text\n\n${BLOCK}`)).toBe(once);
  });

  test('only an H1 is retitled', () => {
    expect(setHeading(ITEM, 'a $& b')).toBe(ITEM.replace('# Dark mode', () => '# a $& b'));
    expect(setHeading(doc('# note', '## Goal\n'), 'x')).toBe(doc('# note', '## Goal\n'));
  });
});

describe('comments', () => {
  test('they are written in the standard layout, with the line ends of the file', () => {
    const expected = `${ITEM}\n\n## Comments\n\n### kim (2026-02-03 09:05)\n\nOne\n\n### bo (2026-02-03 09:05)\n\nTwo\n`;
    expect(comment(comment(ITEM, 'One'), 'Two', 'bo')).toBe(expected);
    expect(comment(comment(ITEM.replaceAll('\n', '\r\n'), 'One'), 'Two', 'bo')).toBe(expected.replaceAll('\n', '\r\n'));
  });

  test('text above the first heading is a comment by nobody', () => {
    expect(readBody('## Comments\n\nloose\n### Notes\n').comments).toEqual([
      { author: '', createdAt: null, content: 'loose\n### Notes' },
    ]);
  });

  test('no-break and trailing spaces change nothing', () => {
    const text = comment('# Title\n\n- [ ] task\n', 'hi');
    for (const variant of [text.replaceAll(' ', '\xa0'), text.replaceAll('\n', ' \n')]) {
      expect(readBody(variant).comments).toEqual(readBody(text).comments);
      expect(readBody(variant).description).not.toContain('Title');
      expect(readChecklist(variant)).toEqual(readChecklist(text));
    }
  });

  test('an author cannot add lines', () => {
    expect(() => comment(ITEM, 'x', 'a\n## b')).toThrow(/one line/);
  });

  test('any text is one comment, reads back the same, and forges no history', () => {
    fc.assert(
      fc.property(fc.oneof(markdown, anyText), (written) => {
        const content = `start\n${written.replaceAll('\r', '')}\nend`;
        const text = comment(move(comment(ITEM, content), 'ready'), 'last');
        expect(readBody(text).comments).toEqual(
          [content, 'last'].map((each) => ({ author: 'kim', createdAt: '2026-02-03T09:05:00', content: each })),
        );
        expect(parseDocument(text, 'a.md')).toMatchObject({ history: [{ status: 'ready' }], faults: [] });
      }),
    );
  });
});

describe('checklists', () => {
  const text = doc(
    'id: 1',
    '- [x] first\n## Done when\n1. [ ] second\n   ```\n   - [ ] code\n   ```\n   * [X] third\n## Comments\n- [ ] talk\n',
  );

  test('items outside fences and comments are read', () => {
    expect(readChecklist(text)).toEqual([
      { text: 'first', checked: true, line: 4, heading: null },
      { text: 'second', checked: false, line: 6, heading: 'Done when' },
      { text: 'third', checked: true, line: 10, heading: 'Done when' },
    ]);
  });

  test('a tick changes one character', () => {
    expect(setChecked(text, 6, true)).toBe(text.replace('[ ] second', '[x] second'));
    expect(setChecked(text, 10, true)).toBe(text);
    expect(() => setChecked(text, 8, true)).toThrow(/no checklist item/);
  });
});

test('wiki links are read outside code', () => {
  expect(readWikiLinks('[[A-1]] `[[no]]`\n```\n[[no]]\n```\n[[notes/b | the notes]]')).toEqual([
    { target: 'A-1', label: null, line: 1 },
    { target: 'notes/b', label: 'the notes', line: 5 },
  ]);
});
