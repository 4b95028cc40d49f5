import { readFileSync } from 'node:fs';
import { makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { yk, ykJson } from '../run.ts';
import { words } from './lab.ts';

const guide = readFileSync(new URL('../../../../docs/research.md', import.meta.url), 'utf8');
const blocks = (language: string) =>
  Array.from(guide.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), ([, text = '']) => text).join('');
const withoutTimes = (text: string) => text.replace(/\d{4}-\d\d-\d\dT\d{6}-\d{6}/g, 'RUN');

test('the worked example prints what the guide shows', async () => {
  const root = makeRepository();
  let printed = '';
  for (const line of blocks('sh').trim().split('\n')) printed = await yk(root, ...words(line).slice(1));
  expect(withoutTimes(printed)).toBe(withoutTimes(blocks('text')));
  const rows: { value: string }[] = await ykJson(root, 'query', '--sparql', blocks('sparql'));
  expect(rows.map(({ value }) => value).sort()).toEqual(['84', '90']);
});
