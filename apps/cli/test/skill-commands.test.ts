import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeRepository, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { run, yk } from './run.ts';

const SKILLS = join(import.meta.dirname, '../../../themes/skills');

/** Each command in a text, whether in a code span or on a line of a fence, as its words. */
function commandsIn(text) {
  return [...text.matchAll(/(?:`|^ *)yurtle-kanban ([^`\n]+)/gm)].map(([, line]) =>
    line
      .replaceAll('{{type}}', 'feature')
      .match(/"[^"]*"|\S+/g)
      .map((word) => word.replaceAll('"', '')),
  );
}

describe.each(readdirSync(SKILLS))('%s', (file) => {
  // The placeholders name no real item, so a command may be refused. A usage error is what a wrong flag gives.
  test('uses only commands, flags and arguments that the command line takes', async () => {
    const root = makeRepository();
    await yk(root, 'init', '--no-skills');
    const commands = commandsIn(readText(SKILLS, file));
    expect(commands).not.toEqual([]);
    for (const words of commands) {
      const { code, stderr } = await run(root, words);
      expect(code, `${words.join(' ')}\n${stderr}`).not.toBe(2);
      expect(stderr).not.toContain('This is a bug');
    }
  });
});

test('a wrong command, flag or argument would be noticed', async () => {
  for (const words of commandsIn(
    '`yurtle-kanban grab ID`, `yurtle-kanban claim ID --as ME`\nyurtle-kanban hdd validate X',
  )) {
    expect((await run(makeRepository(), words)).code).toBe(2);
  }
});
