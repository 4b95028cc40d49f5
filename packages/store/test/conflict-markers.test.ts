import { expect, test } from 'vitest';
import { addsConflictMarkers } from '../src/write/conflict-markers.ts';

const CONFLICT = '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n';

test.each([
  ['a whole conflict', CONFLICT, '', true],
  ['a half-settled one', 'b\r\n>>>>>>> theirs\r\n', '', true],
  ['a heading that is underlined', 'Heading\n=======\n', '', false],
  ['one that the team has quoted', `${CONFLICT}More`, CONFLICT, false],
  ['a new one beside that', CONFLICT + CONFLICT, CONFLICT, true],
])('%s', (_, content, theirs, isRefused) => {
  expect(addsConflictMarkers(Buffer.from(content), Buffer.from(theirs))).toBe(isRefused);
});
