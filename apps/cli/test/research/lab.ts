import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, readText } from '@yurtle-kanban/testing';

/** A development board and a research board. */
export const CONFIG = {
  '.kanban/config.yaml': `version: "2.0"
boards:
  - {name: development, preset: software, path: kanban-work/}
  - {name: research, preset: hdd, path: research/}
default_board: development
`,
};

const TYPES = { IDEA: 'idea', LIT: 'literature', PAPER: 'paper', H: 'hypothesis', EXPR: 'experiment', M: 'measure' };

const PREFIXES = Object.entries({
  hyp: 'hypothesis',
  paper: 'paper',
  expr: 'experiment',
  measure: 'measure',
  idea: 'idea',
  lit: 'literature',
}).map(([prefix, name]) => `@prefix ${prefix}: <https://nusy.dev/${name}/> .\n`);

/** The file `research/<id>.md`, whose type follows from its ID. Field values are YAML as written. */
export function research(id: string, fields: Record<string, string | number> = {}, turtle = ''): Files {
  const type = TYPES[/^[A-Z]+/.exec(id)?.[0] as keyof typeof TYPES];
  const all = { id, title: `Title of ${id}`, type, status: 'draft', ...fields };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${value}\n`);
  const block = turtle && `\n\`\`\`turtle\n${PREFIXES.join('')}\n${turtle}\n\`\`\`\n`;
  return { [`research/${id}.md`]: `---\n${lines.join('')}---\n\n# ${all.title}\n${block}` };
}

/** A run as a script leaves it. */
export function runFiles(id: string, name: string, status: string, result?: object | string, being = 'v1'): Files {
  const folder = `research/runs/${id}/${name}`;
  return {
    [`${folder}/config.yaml`]: `experiment: ${id}\nbeing: ${being}\nrun_by: tester\nstatus: ${status}\n`,
    ...(result && { [`${folder}/metrics.json`]: typeof result === 'string' ? result : JSON.stringify(result) }),
  };
}

/** The text of the item's file, wherever it is under `research/`. */
export function textOf(root: string, id: string) {
  const paths = readdirSync(join(root, 'research'), { recursive: true, encoding: 'utf8' });
  const path = paths.find(
    (each) => each.endsWith('.md') && [`${id}.md`, `${id}-`].some((start) => each.split('/').at(-1)?.startsWith(start)),
  );
  return readText(root, `research/${path}`);
}

/** Splits a command line at spaces, keeping what stands in double quotes together. */
export function words(line: string) {
  return Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
}
