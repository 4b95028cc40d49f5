import { expect, test } from 'vitest';
import { idsIn, sameId } from '../src/index.ts';

const IDS = ['FEAT-001', 'R-2', 'IDEA-R-2', 'H7', 'H7.1', 'ÄNDERUNG-3'];

test.each([
  ['Fix feat-1.', ['feat-1']],
  ['[FEAT-001] and (r-02)', ['FEAT-001', 'r-02']],
  ['sam/fix-feat-001-dark_mode', ['feat-001']],
  ['FEAT-001_menu FEAT-1.md', ['FEAT-001', 'FEAT-1']],
  ['FEAT-0010 FEAT-12 SUBFEAT-1 FEAT-1a FEAT-1.2 FEAT1 éFEAT-1', []],
  ['idea-r-2', ['idea-r-2']],
  ['H7.1, h7 and H7.12', ['H7.1', 'h7']],
  ['feat-1-r-2', ['feat-1', 'r-2']],
  ['a\u0308nderung-3', ['änderung-3']],
])('the IDs in %s', (text, found) => {
  expect(idsIn(text, (word) => IDS.some((id) => sameId(id, word)))).toEqual(found);
});
