import { readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { root, sourceFiles } from '../src/workspace.mjs';
import { workspacePackages } from './packages.ts';

const shipped = workspacePackages
  .filter(({ folder }) => !/^packages\/(system|testing|tooling|bench)$/.test(folder))
  .flatMap(({ folder }) => sourceFiles(`${folder}/src`));

test.each([
  ['renames a file', /\brenameSync\b/],
  ['signals a group of processes', /process\.kill\(-\w+\.pid/],
  ['starts git or sh by a bare name', /spawn(Sync)?\('(git|sh)'/],
  ['tests which system it is on', /process\.platform [!=]==/],
  ['asks the system for a real path', /realpathSync\.native/],
])('only packages/system %s', (_what, pattern) => {
  expect(shipped).not.toEqual([]);
  expect(shipped.filter((file) => pattern.test(readText(root, file)))).toEqual([]);
});
