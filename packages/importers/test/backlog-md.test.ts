import { expect, test } from 'vitest';
import { readBacklogMd } from '../src/index.ts';

const TASK = `---
id: task-1
title: Café
---

It boils.

## Comments

<!-- COMMENTS:BEGIN -->
author: @kim
created: 2025-03-02 10:00
---
Seen
---
<!-- COMMENTS:END -->
`;

test.each([
  ['as Backlog.md writes it', TASK],
  ['with spaces at its line ends', TASK.replaceAll('\n', '  \n')],
  ['with a byte order mark and CRLF', `\ufeff${TASK.replaceAll('\n', '\r\n')}`],
  ['with keys in capitals', TASK.replace(/^[a-z]+:/gm, (key) => key.toUpperCase())],
])("reads a task and its comment's author and time %s", (_name, text) => {
  expect(readBacklogMd([{ path: 'tasks/a.md', bytes: Buffer.from(text) }]).records).toMatchObject([
    { title: 'Café', body: 'It boils.', comments: [{ author: '@kim', at: '2025-03-02T10:00:00Z', text: 'Seen' }] },
  ]);
});
