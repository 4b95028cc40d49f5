import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findClosedIds } from '../src/pull-requests/closed-ids.ts';

const isId = (word) => /^((FEAT|BUG|TASK|EXPR|IDEA-R|ÉXP)-|H)\d+(\.\d+)*$/i.test(word);
const inBody = (body) => findClosedIds({ body }, isId);

describe('the body', () => {
  test.each(['close', 'closes', 'closed', 'fix', 'fixes', 'fixed', 'resolve', 'resolves', 'RESOLVED', 'Fixes:'])(
    'closes with the keyword %s',
    (keyword) => expect(inBody(`This ${keyword} FEAT-1.`)).toEqual(['FEAT-1']),
  );

  test.each([
    ['prefixes TASK-3; closes EXPR-131.5 closes IDEA-R-001', ['EXPR-131.5', 'IDEA-R-001']],
    ['Closes FEAT-1, FEAT-2, and bug-3 & H7.1', ['FEAT-1', 'FEAT-2', 'bug-3', 'H7.1']],
    ['Closes FEAT-1,\r\nFEAT-2', ['FEAT-1', 'FEAT-2']],
    ['Closes FEAT-1\nFEAT-2 comes next', ['FEAT-1']],
    ['Closes FEAT-1 and prepares FEAT-2', ['FEAT-1']],
    ['**Fixes** [BUG-2](https://example.com/BUG-9), #ÉXP-4', ['BUG-2', 'ÉXP-4']],
    ['Closes <!-- which item? --> FEAT-1', ['FEAT-1']],
    ['<details>\nFixes BUG-1\n</details>', ['BUG-1']],
    [
      'Closes:\n- FEAT-1 dark mode\n  - BUG-9 stays\n- [x] FEAT-2\n- [ ] FEAT-3\n\nLater:\n- FEAT-4',
      ['FEAT-1', 'FEAT-2'],
    ],
    ['Closes FEAT-1<sup>2</sup>', ['FEAT-1']],
    ['Closes FEAT-1<br>FEAT-2 comes next', ['FEAT-1']],
    ['Closes FEAT-1\u00a0and\u00a0FEAT-2', ['FEAT-1', 'FEAT-2']],
    ['Closes <a title="a > fixes BUG-9">FEAT-1</a>', ['FEAT-1']],
    ['Escapes \\<!-- and &lt;code&gt; in <code-view>, which fixes BUG-1', ['BUG-1']],
    ['Closes:\n- FEAT-1\n\n  FEAT-2 stays open', ['FEAT-1']],
    ['## Fixes\n<!-- list them -->\n1. BUG-1\n2. BUG-2', ['BUG-1', 'BUG-2']],
  ])('%j closes %j', (body, ids) => expect(inBody(body)).toEqual(ids));

  test.each([
    'See FEAT-1',
    'hot-fix FEAT-1, unresolved BUG-2',
    'Closes FEAT-1x, closes FEAT-12-docs, closes #12, fixes UTF-8',
    'A small fix\n\nFEAT-1 is next',
    'Write `closes FEAT-1` or <code>closes FEAT-2</code>',
    'Closes `this` FEAT-1',
    '```\ncloses FEAT-1\n```',
    '- step\n  ~~~\n  closes FEAT-1\n  ~~~',
    'Log:\n\n    closes FEAT-1',
    '<pre>\n\ncloses FEAT-1\n</pre>',
    '<!-- For example:\n\ncloses FEAT-1 -->',
    '<details>\n<!-- For example:\n\ncloses FEAT-1\n-->\n</details>',
    '<details><pre>\n\ncloses FEAT-1\n\n</pre></details>',
    '<p>A small fix</p><p>FEAT-1 is next</p>',
    'Closes EXPR-131.5b',
    "This does not fix BUG-1, and won't close BUG-2",
    '## Not fixed\n- BUG-1',
    '<!-- never ended\ncloses FEAT-1',
  ])('%j closes nothing', (body) => expect(inBody(body)).toEqual([]));
});

describe('the branch', () => {
  test.each([
    ['feat-9-dark-mode', ['feat-9']],
    ['feature/FEAT-009_dark', ['FEAT-009']],
    ['sam/idea-r-001-2fa', ['idea-r-001']],
    ['h7.1-rerun', ['h7.1']],
    ['prepare-feat-9', []],
    ['feat-9x', []],
    ['h7.1x', []],
    ['revert-12-feature/feat-9', []],
  ])('%s closes %j', (branch, ids) => expect(findClosedIds({ branch }, isId)).toEqual(ids));

  test('counts only when the body closes nothing', () => {
    expect(findClosedIds({ body: 'Fixes BUG-1', branch: 'feat-9' }, isId)).toEqual(['BUG-1']);
    expect(findClosedIds({ body: 'Like BUG-1', branch: 'feat-9' }, isId)).toEqual(['feat-9']);
  });
});

describe('any text', () => {
  const pieces = [
    'closes ',
    'Fix:',
    'FEAT-1',
    'H2.',
    ', ',
    '-',
    '3',
    '\n',
    '\n\n',
    '- ',
    '> ',
    '    ',
    '`',
    '```',
    '~~~',
  ];
  const markup = ['<!--', '-->', '<code>', '<', '*', '[', ']', '\\', '&#45;'];
  const noise = fc
    .array(fc.oneof(fc.constantFrom(...pieces, ...markup), fc.string({ unit: 'binary', maxLength: 3 })), {
      maxLength: 40,
    })
    .map((parts) => parts.join(''));
  const ids = fc.array(
    fc.nat().map((number) => `BUG-${number}`),
    { minLength: 1 },
  );

  test('closes nothing from inside a fence or a comment', () => {
    fc.assert(
      fc.property(noise, (text) => {
        expect(inBody(`${'`'.repeat(200)}\n${text}`)).toEqual([]);
        expect(inBody(`<!-- ${text.replaceAll('>', '')} -->`)).toEqual([]);
      }),
    );
  });

  test('leaves alone the IDs of an earlier paragraph, and yields nothing but IDs', () => {
    fc.assert(
      fc.property(ids, fc.constantFrom(', ', ' and ', ' '), noise, (listed, separator, text) => {
        const found = inBody(`Closes ${listed.join(separator)}\n\n${text}`);
        expect(found.slice(0, listed.length)).toEqual(listed);
        expect([...found, ...findClosedIds({ branch: text }, isId)].filter((id) => !isId(id))).toEqual([]);
      }),
    );
  });

  test.each(['[', '> ', '*a ', 'fix ', 'a-', '- ', '<a "', '<div>', '&'])(
    'is read to its end after a long run of %j',
    (run) => {
      expect(inBody(`${run.repeat(30_000)}\n\n# Notes\n\nCloses FEAT-1`)).toEqual(['FEAT-1']);
    },
  );
});
