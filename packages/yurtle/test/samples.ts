import fc from 'fast-check';
import { appendHistory } from '../src/index.ts';

export const doc = (yaml: string, body = '') => `---\n${yaml}\n---\n${body}`;

export const ITEM = doc(
  'id: FEAT-001\ntitle: "Dark mode"\nstatus: backlog\ntags: [ui]',
  '\n# Dark mode\n\nEasy on the eyes.\n',
);

export const move = (text: string, status: string, at = '2026-02-02T10:00:00', by = 'ana') =>
  appendHistory(text, [
    ['status', { name: status }],
    ['at', { dateTime: at }],
    ['by', by],
  ]);

export const HISTORY = move('', 'done').trimStart();

const joined = (parts: string[], separator = '', maxLength = 12) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((chosen) => chosen.join(separator));

/** Any Unicode text, with much that means something in YAML, Turtle or Markdown. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 20 }),
  fc.string({ maxLength: 8 }),
  joined([
    ...'\'"\\#:,-[]{}&*!|>%@`~?=_.+ \t\n\r0179eExob',
    '---',
    '$&',
    '\x85',
    '\u2028',
    '\ufeff',
    '\xa0',
    'é',
    '😀',
  ]),
  joined([...'0179eE_.+-:xob'], '', 5),
  fc.constantFrom(
    'yes',
    'No',
    'y',
    'null',
    '~',
    'on',
    '007',
    '1.10',
    '.inf',
    '0o7',
    '2026-02-30',
    '2026-1-2',
    '<<',
    '1e3',
  ),
);

export const markdown = joined(
  [
    ...[
      '```',
      '````',
      '~~~',
      '```js',
      '``` a`b',
      '~~~ `x`',
      ' ```',
      '   ~~~~',
      '    ```',
      '``',
      '```turtle',
      '```yurtle',
    ],
    ...[
      '',
      '',
      'text',
      '  indented',
      '# Title',
      '## Comments',
      '### eve (2026-01-01 10:00)',
      '\\### x',
      '\\```',
      '---',
    ],
    ...['- [ ] task', '- ```', '<a> <b> <c> .', HISTORY.trimEnd()],
  ],
  '\n',
);

/** Lines of frontmatter, good and bad. */
export const messyYaml = joined(
  [
    ...[
      'a: 1',
      'A: x',
      'b: [x, y]',
      'b: [',
      '  x,',
      ']',
      'b:',
      '- x',
      '  - y # why',
      '\t- z',
      '  -',
      'c: |',
      'c: >- # c',
      '  text',
    ],
    ...[
      '# note',
      '',
      'd: @sam',
      'd: a: b',
      'e: &x [1]',
      'f: *x',
      '<<: *x',
      'g: {a: b}',
      '  k: v',
      '\'a\': "q"',
      'a:b',
      '? a',
      ': b',
    ],
    ...['a: "open', 'a: !tag x', 'a: # c', '...', '%YAML 1.1', 'b: [x, {a: b}]', 'b: [a: b]', '{a}', 'a: &x'],
  ],
  '\n',
  6,
);
