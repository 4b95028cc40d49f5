import { blobHash } from '@yurtle-kanban/git/hash';
import { decode } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import { arrayOf, COMMAND_LINE_ONLY } from '../catalogue/index.ts';
import type { Theme } from '../config/model.ts';
import { textFile } from '../operations/operation.ts';
import { defineWrite } from '../operations/write.ts';
import { sharedText } from './texts.ts';

const SKILLS_FOLDER = '.claude/skills/';
const HANDOFFS_FOLDER = 'kanban-work/handoffs';

/** Named after the theme's main type, such as `feature` or `expedition`. */
const NEW_WORK = 'new-work';
const FOR_ALL = ['sync', 'status', 'release'];
const FOR_DEVELOPMENT = [NEW_WORK, 'work', 'done', 'review', 'handoff', 'blocked'];
const BY_FAMILY: Record<string, string[]> = {
  software: FOR_DEVELOPMENT,
  nautical: FOR_DEVELOPMENT,
  hdd: ['hdd', 'idea', 'literature', 'paper', 'hypothesis', 'experiment', 'measure'],
};

/** Adds the missing skills of every board's theme, and brings up to date those that nobody has edited. */
export const installSkills = defineWrite({
  description: "Write the theme's agent skills to .claude/skills/",
  command: 'init',
  params: {},
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  recording: 'checkout',
  output: { files: arrayOf('string') },
  json: ({ files }) => ({ files }),
  plan({ board }) {
    // Where two boards have a skill of one name, the first board's wins.
    const skills = new Map(board.config.boards.toReversed().flatMap(({ theme }) => skillsOf(board, theme)));
    const files = [...skills].flatMap(([name, text]) => {
      const path = `${SKILLS_FOLDER}${name}/SKILL.md`;
      return isDue(board.snapshot.read(path), text) ? textFile(path, sealed(text)) : [];
    });
    return {
      files,
      message: 'Add the agent skills',
      summary: `Wrote ${files.length} agent skill${files.length === 1 ? '' : 's'} to ${SKILLS_FOLDER}`,
      uncommitted: true,
    };
  },
});

function skillsOf(board: Board, theme: Theme): [name: string, text: string][] {
  const sources = [...FOR_ALL, ...(BY_FAMILY[theme.family] ?? [])];
  const canNameSkill = (name: string): boolean => /^[a-z][a-z\d-]*$/.test(name) && !sources.includes(name);
  const type = Object.keys(theme.types).find(canNameSkill) ?? 'feature';
  const words: Record<string, string> = {
    type,
    prefix: (theme.types[type]?.prefix ?? 'FEAT').toLowerCase(),
    handoffs: HANDOFFS_FOLDER,
  };
  return sources.map((source) => [
    source === NEW_WORK ? type : source,
    sharedText(board, source).replace(/\{\{(\w+)\}\}/g, (placeholder, key: string) => words[key] ?? placeholder),
  ]);
}

function isDue(existing: Uint8Array | undefined, wanted: string): boolean {
  if (!existing) return true;
  const text = decode(existing).text.replaceAll('\r\n', '\n');
  const written = text.slice(0, text.lastIndexOf('\n<!-- '));
  return text === sealed(written) && written !== wanted;
}

/** The last line holds a hash of the rest, which shows in any clone whether the file was edited. */
function sealed(text: string): string {
  const hash = blobHash(new TextEncoder().encode(text)).slice(0, 12);
  return `${text}\n<!-- yurtle-kanban init updates this file until you edit it. ${hash} -->\n`;
}
