// Builds descriptions whose right answer is known from how they were put together.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findClosedIds } from '../src/pull-requests/closed-ids.ts';

const isId = (word) => /^((FEAT|BUG|EXPR|IDEA-R|ÉXP)-|H)\d+(\.\d+)*$/i.test(word);

/** One of the forms, with a value in place of its `%`. */
const inForm = (value, ...forms) =>
  fc.tuple(value, fc.constantFrom(...forms)).map(([text, form]) => form.replace('%', () => text));
const saying = (ids) => (text) => ({ text, ids });
const joined = (parts, separator) => ({
  text: parts.map(({ text }) => text).join(separator),
  ids: parts.flatMap(({ ids }) => ids),
});
const several = (part, ...separators) =>
  fc
    .tuple(fc.array(part, { minLength: 1, maxLength: 4 }), fc.constantFrom(...separators))
    .map(([parts, separator]) => joined(parts, separator));
const within = (part, ...forms) => part.chain(({ text, ids }) => inForm(fc.constant(text), ...forms).map(saying(ids)));

const id = inForm(fc.nat(999).map(String), 'FEAT-%', 'bug-0%', 'EXPR-%.5', 'IDEA-R-%', 'ÉXP-%', 'H%.1');
const keyword = inForm(
  fc.constantFrom('close', 'Closes', 'closed', 'fix', 'FIXES', 'Fixed', 'resolve', 'Resolves', 'resolved'),
  ...['%', '%:', '**%**', '_%_:', '<b>%:</b>'],
);
const writtenId = within(
  id.map((text) => ({ text, ids: [text] })),
  ...['%', '#%', '**%**', '[%](https://example.test/BUG-9 "fixes BUG-9")', '<a title="a > fixes BUG-9">%</a>'],
);
const idList = several(writtenId, ', ', ',', ' and ', ', and ', ' & ', ' &amp; ', ' ', ',\n', '\u00a0and\u00a0');
const closing = fc
  .tuple(keyword, fc.constantFrom(' ', '  ', '\u00a0', '&nbsp;', ' <!-- which? --> '), idList)
  .map(([word, space, { text, ids }]) => ({ text: word + space + text, ids }));
const bait = id.map((text) => `closes ${text}`);

const sentence = fc.oneof(
  within(closing, '%', 'This %', '(%)', '%\nBUG-9 is next', '%<br>BUG-9 is next', '% but keeps BUG-9'),
  inForm(bait, '`%`', '`` ` % ``', '<code>%</code>', 'A <!-- % --> b', '![%](a.png)', 'dis%', '%a', '%.1b').map(
    saying([]),
  ),
  inForm(id, 'See %', 'This does not fix %', 'It won’t close %', 'Fixes `a` %', 'A hot-fix %').map(saying([])),
  fc
    .constantFrom('Write \\<!-- there', 'A &lt;code&gt; tag', 'So a <b', 'A `<pre>` tag', 'A <code-view>')
    .map(saying([])),
);
const paragraph = within(several(sentence, '. ', '.\n'), 'So: %.');

const entry = fc.oneof(
  within(writtenId, '%', '% dark mode', '[x] %', '%\n  - BUG-9 stays', '%\n\n  BUG-9 stays'),
  inForm(id, '[ ] %', 'Like %', '`%`').map(saying([])),
);
const list = fc
  .tuple(
    inForm(keyword, '%', '## %', 'This %'),
    fc.constantFrom('\n', '\n\n', '\n<!-- list -->\n'),
    several(entry, '\n- '),
  )
  .map(([heading, gap, { text, ids }]) => ({ text: `${heading}${gap}- ${text}\n\nThat is all.`, ids }));

const hidden = inForm(
  bait,
  ...['```\n%\n```', '~~~sh\n```\n%\n~~~', 'Log:\n\n    %', '<!--\n\n%\n\n-->', '[//]: # (%)', '<pre>\n\n%\n</pre>'],
  ...['<details>\n<!-- Such as\n\n%\n-->\n</details>', '<details><pre>\n\n%\n\n</pre></details>'],
  ...['<table><tr><td><code>\n\n`a` %\n\n</code></td></tr></table>'],
).map(saying([]));
const apart = inForm(
  id,
  ...['A small fix\n\n% is next', '<p>A small fix</p><p>% is next</p>', '| fix | % |\n|---|---|', '## Not fixed\n- %'],
).map(saying([]));

const { block } = fc.letrec((tie) => ({
  block: fc.oneof({ maxDepth: 3, withCrossShrink: true }, paragraph, list, hidden, apart, tie('container')),
  container: fc.tuple(several(tie('block'), '\n\n'), fc.nat(2)).map(([{ text, ids }, kind]) => ({
    text: [
      text.replace(/^/gm, '> '),
      `1. Step\n\n${text.replace(/^/gm, '   ')}\n\nDone.`,
      `<details><summary>More</summary>\n\n${text}\n\n</details>`,
    ][kind],
    ids,
  })),
}));

test('a description closes exactly the IDs that its prose says it does', () => {
  fc.assert(
    fc.property(several(block, '\n\n'), fc.constantFrom('\n', '\r\n'), ({ text, ids }, lineEnd) => {
      expect(findClosedIds({ body: text.replaceAll('\n', lineEnd) }, isId)).toEqual(ids);
    }),
  );
});

test('a branch closes the whole ID that starts a part of it, and never a piece of a longer one', () => {
  const branchOf = (name, ...forms) => inForm(inForm(fc.constant(name), ...forms), '%', 'sam/%', 'fix/2fa/%');
  const whole = id.chain((name) => branchOf(name, '%', '%-dark-mode', '%_2', '%/ui', '%-2fa').map(saying([name])));
  const longer = id.chain((name) => branchOf(name, '%x', '%.2b', 'x%', 'undo-%').map(saying([])));
  fc.assert(
    fc.property(fc.oneof(whole, longer), ({ text, ids }) => {
      expect(findClosedIds({ branch: text }, isId)).toEqual(ids);
    }),
  );
});
