import type { Board } from '../board.ts';
import { arrayOf, COMMAND_LINE_ONLY } from '../catalogue/index.ts';
import type { Theme } from '../config/model.ts';
import { defineWrite } from '../operations/write.ts';
import { counted } from '../wording.ts';
import { Drafts } from './drafts.ts';
import { CLAUDE_SKILLS } from './hosts.ts';
import { readSeal, sealed, type Writer } from './seal.ts';
import { sharedText } from './texts.ts';

export interface Skill {
  /** Its folder. */
  name: string;
  text: string;
}

/** Hosts make a command of each skill, beside their own. */
const LEAD = 'kanban-';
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
    const drafts = new Drafts(board);
    addSkills(drafts, CLAUDE_SKILLS, themeSkills(board, drafts, CLAUDE_SKILLS), 'init');
    const files = drafts.changes();
    return {
      files,
      message: 'Add the agent skills',
      summary: `Wrote ${counted(files.length, 'agent skill')} to ${CLAUDE_SKILLS}`,
      uncommitted: true,
    };
  },
});

export function addSkills(drafts: Drafts, folder: string, skills: readonly Skill[], writer: Writer): void {
  for (const { name, text: wanted } of skills) {
    drafts.edit(fileOf(folder, name), (text) => {
      if (text === '') return sealed(wanted, writer);
      const seal = readSeal(text);
      return seal?.isIntact && seal.text !== wanted ? sealed(wanted, seal.writer) : text;
    });
  }
}

/** Those that `agents install` wrote. It gives the files that stay because they were edited. */
export function removeSkills(board: Board, drafts: Drafts, folder: string): string[] {
  const names = board.snapshot.list(folder).filter((name) => name.endsWith('/'));
  return names.flatMap((name) => {
    const path = fileOf(folder, name.slice(0, -1));
    const seal = readSeal(drafts.read(path));
    if (seal?.writer !== 'agents install') return [];
    if (seal.isIntact) drafts.edit(path, () => '');
    return seal.isIntact ? [] : path;
  });
}

/** Of every board's theme. Where two boards have a skill of one name, the first board's wins. */
export function themeSkills(board: Board, drafts: Drafts, folder: string): Skill[] {
  // A project that has a skill under its short name goes on calling it that.
  const nameFor = (short: string): string => (readSeal(drafts.read(fileOf(folder, short))) ? short : LEAD + short);
  const skills = board.config.boards.toReversed().flatMap(({ theme }) => skillsOf(board, theme, nameFor));
  // Only Claude Code fills in a skill's arguments.
  const filled = (text: string): string =>
    folder === CLAUDE_SKILLS ? text : text.replaceAll('$ARGUMENTS', "see the user's request.");
  return [...new Map(skills)].map(([name, text]) => ({ name, text: filled(text) }));
}

function skillsOf(board: Board, theme: Theme, nameFor: (short: string) => string): [name: string, text: string][] {
  const sources = [...FOR_ALL, ...(BY_FAMILY[theme.family] ?? [])];
  const canNameSkill = (name: string): boolean => /^[a-z][a-z\d-]*$/.test(name) && !sources.includes(name);
  const type = Object.keys(theme.types).find(canNameSkill) ?? 'feature';
  const words: Record<string, string> = {
    ...Object.fromEntries(sources.map((source) => [`skill.${source}`, nameFor(source)])),
    type,
    prefix: (theme.types[type]?.prefix ?? 'FEAT').toLowerCase(),
    handoffs: HANDOFFS_FOLDER,
  };
  return sources.map((source) => {
    const name = nameFor(source === NEW_WORK ? type : source);
    const fill = (placeholder: string, key: string): string => (key === 'skill' ? name : (words[key] ?? placeholder));
    return [name, sharedText(board, source).replace(/\{\{([\w.]+)\}\}/g, fill)];
  });
}

function fileOf(folder: string, name: string): string {
  return `${folder}${name}/SKILL.md`;
}
