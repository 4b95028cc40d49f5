import { readdirSync } from 'node:fs';
import { SETTING_KEYS } from '@yurtle-kanban/board/load';
import { loadEntries } from '@yurtle-kanban/core/catalogue';
import { readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { REFERENCE_FOLDER, referencePages } from '../src/reference/pages.ts';

const pages = await referencePages();

test.each(Object.entries(pages))('docs/reference/%s is up to date', (name, text) => {
  expect(readText(REFERENCE_FOLDER, name).replaceAll('\r\n', '\n'), 'Run `npm run docs`').toBe(text);
});

test('the folder holds nothing that is written by hand', () => {
  expect(readdirSync(REFERENCE_FOLDER).sort()).toEqual(Object.keys(pages).sort());
});

test('every operation of the command line has a section among the commands', async () => {
  const commands = (await loadEntries('cli')).map(([name, { command = name.replaceAll('.', ' ') }]) =>
    command.replace(/ -.*/, ''),
  );
  expect(commands.filter((command) => !pages['commands.md'].includes(`\n### ${command}\n`))).toEqual([]);
});

test('every table that the config loader reads through is among the settings', () => {
  const { ACTION_KEYS, ...tables } = SETTING_KEYS;
  const keys = [...Object.values(tables), ...Object.values(ACTION_KEYS)].flatMap(Object.values);
  expect(keys.filter(({ description }) => !pages['settings.md'].includes(description))).toEqual([]);
});
