import { expect, test, vi } from 'vitest';
import { itemProse } from '../src/html/prose.ts';

vi.mock('../src/html/markdown-html.ts', async (original) => ({
  ...(await original()),
  markdownToHtml: (text) => `rendered ${text}`,
}));

test('of very many comments, the oldest are shown as they are written', () => {
  const comments = Array.from({ length: 2_001 }, (_, at) => `### sam (2026-01-01 10:00)\n\n<${at}>\n`);
  const { markup } = itemProse(`---\nid: TASK-001\n---\n\n## Comments\n\n${comments.join('\n')}`);
  expect(markup).toContain('<pre>&lt;0&gt;</pre>');
  expect(markup.match(/rendered /g)).toHaveLength(2_000);
});
