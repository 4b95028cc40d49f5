import fc from 'fast-check';
import { expect, test } from 'vitest';
import { retarget } from '../src/team/references.ts';

const THERE = { from: 'A-001', to: 'B-002', stemFrom: 'A-001-x', stemTo: 'B-002-x' };
const BACK = { from: 'B-002', to: 'A-001', stemFrom: 'B-002-x', stemTo: 'A-001-x' };
const PIECES = [
  'A-001',
  'A-0010',
  'A-001-x',
  '.md',
  '[[',
  ']]',
  '(',
  ')',
  '|',
  'item:',
  '"',
  '\\',
  '$&',
  ' ',
  '\n',
  '\r\n',
  '\n```turtle\n',
  '\n```\n',
  '\n~~~\n',
];
const body = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));

test('retargeting changes nothing but the ID, so going back restores every byte', () => {
  fc.assert(
    fc.property(body, (text) => {
      const original = `---\nid: C-1\nrelated: [ A-001 , D-1 ] # why\n---\n${text}`;
      const changed = retarget(original, THERE);
      expect(changed).toContain('related: [ B-002 , D-1 ] # why');
      expect(changed).not.toContain('B-0020');
      expect(retarget(changed, BACK)).toBe(original);
    }),
  );
});
