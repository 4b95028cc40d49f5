import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { root } from '../src/workspace.mjs';
import { workspacePackages } from './packages.ts';

const MOST_WORDS = 22_000;

const markdownIn = (folder: string, recursive = false) =>
  readdirSync(join(root, folder), { recursive, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')));

const docs = markdownIn('docs', true);
const withoutFences = (page: string) => readText(root, page).replace(/^(`{3,}).*?^\1$/gms, '');

function anchorsOf(page: string): string[] {
  const headings = withoutFences(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('the hand-written pages keep to their number of words, as `wc -w` counts them', () => {
  const written = ['README.md', ...docs.filter((page) => !page.startsWith('docs/reference/'))];
  const words = written.flatMap((page) => readText(root, page).match(/\S+/g) ?? []);
  expect(words.length).toBeLessThanOrEqual(MOST_WORDS);
});

test('every link between pages leads to a file, and to a heading in it', () => {
  const pages = [...markdownIn('.'), ...docs, ...workspacePackages.flatMap(({ folder }) => markdownIn(folder))];
  const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));
  const links = pages.flatMap((page) =>
    [
      ...withoutFences(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g),
    ].map(([, file, anchor]) => ({ page, anchor, target: file ? posix.join(page, '..', file) : page })),
  );
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(join(root, target)) || (anchor && !anchors.get(target)?.includes(anchor)),
  );
  expect(links.length).toBeGreaterThan(docs.length);
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(docs.filter((page) => !readText(root, 'README.md').includes(`(${page}`))).toEqual([]);
});
