import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markdownToHtml } from '../src/html/markdown-html.ts';

test('renders tables, task lists and code', () => {
  const page = markdownToHtml('| a |\n|---|\n| 1 |\n\n- [x] done\n\n`<b>`');
  expect(page).toContain('<td>1</td>');
  expect(page).toMatch(/<input [^>]*checked[^>]*aria-label="Done"/);
  expect(page).toContain('<code>&#x3C;b></code>');
});

test('shows raw HTML as text and hides comments', () => {
  expect(markdownToHtml('a <script>x()</script> <!-- note -->')).toBe('<p>a &#x3C;script>x()&#x3C;/script> </p>');
  expect(markdownToHtml('<!-- a --> seen <!-- b -->')).toContain('seen');
});

test('drops script links and loads no image', () => {
  expect(markdownToHtml('[x](javascript:alert(1)) ![y](javascript:alert(1))')).toBe('<p><a>x</a> <a>y</a></p>');
  expect(markdownToHtml('![plan](https://example.test/p.png)')).toBe(
    '<p><a href="https://example.test/p.png">plan</a></p>',
  );
});

test('keeps headings below those of the page', () => {
  expect(markdownToHtml('# a\n## b\n### c\n###### d')).toBe('<h3>a</h3>\n<h3>b</h3>\n<h4>c</h4>\n<h6>d</h6>');
});

test.each([
  ['quotes', '>'.repeat(20_000)],
  ['lists', '- '.repeat(20_000)],
  ['brackets', '['.repeat(20_000)],
  ['emphasis', '*a '.repeat(20_000)],
])('shows endlessly nested %s as plain text', (_name, text) => {
  expect(markdownToHtml(`${text}<b>`)).toMatch(/^<pre>[^<]*&lt;b&gt;<\/pre>$/);
});

test('no mix of markup yields a script, a handler or a request', () => {
  const pieces = ['<script>', '<img src=x onerror=y>', '[a](', '![a](', 'javascript:x', ')', '"', '\n', '`', '<', '>'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
      const tags = markdownToHtml(parts.join('')).match(/<[^>]*>/g) ?? [];
      for (const tag of tags) expect(tag).toMatch(/^<\/?(p|code|pre|blockquote|br|a( href="(?!javascript:)[^"]*")?)>$/);
    }),
  );
});

test("a footnote's IDs and links carry the scope of its text", () => {
  const page = markdownToHtml('See[^1] and [top](#top)\n\n[^1]: This', 'one');
  const values = (name) => [...page.matchAll(new RegExp(` ${name}="([^"]*)"`, 'g'))].map((match) => match[1]);
  expect(values('id')).toEqual(['one-fnref-1', 'one-footnote-label', 'one-fn-1']);
  expect(values('href')).toEqual(['#one-fn-1', '#top', '#one-fnref-1']);
  expect(values('aria-describedby')).toEqual(['one-footnote-label']);
});
