import type { Board } from '../board.ts';
import {
  arrayOf,
  COMMAND_LINE_ONLY,
  FLAG,
  type InputOf,
  LIST,
  oneOf,
  optional,
  repeated,
  type ValueType,
} from '../catalogue/index.ts';
import { HOST_NAMES, type HostName } from '../hosts/index.ts';
import type { Change } from '../operations/operation.ts';
import { defineWrite } from '../operations/write.ts';
import { Drafts } from './drafts.ts';
import { HOSTS } from './hosts.ts';
import { addInstructions, filesOf } from './instructions.ts';
import { withoutBlock } from './marked-block.ts';
import { addSkills, removeSkills, type Skill, themeSkills } from './skills.ts';
import { sharedText } from './texts.ts';

/** What an installation needs to know that the board does not say. */
export interface Machine {
  platform: NodeJS.Platform;
  /** Whether the user's home has this folder. */
  hasInHome(folder: string): boolean;
  /** Beside those of the themes. */
  skills: readonly Skill[];
}

export interface Installed {
  hosts: HostName[];
  advice: string[];
}

const HOST_LIST: ValueType<readonly HostName[]> = {
  ...repeated(oneOf(HOST_NAMES)),
  placeholder: 'names',
  read: (text, earlier) => LIST.read(text, earlier) as HostName[],
};

const params = {
  host: optional(HOST_LIST, `Any of ${HOST_NAMES.join(', ')}, instead of those that are found`),
  worklog: optional(FLAG, 'Also record the files that agents touch and the commands that they run'),
  file: optional(oneOf(['AGENTS.md', 'CLAUDE.md']), 'Put the instructions in only this one of AGENTS.md and CLAUDE.md'),
};
const uninstallParams = { host: optional(HOST_LIST, 'Only these hosts') };

export type InstallAgentsInput = InputOf<typeof params>;
export type UninstallAgentsInput = InputOf<typeof uninstallParams>;

const IN_CHECKOUT = { effect: 'admin', withheld: COMMAND_LINE_ONLY, recording: 'checkout' } as const;

export const installAgents = defineWrite<typeof params, Installed>({
  description: "Write each coding agent's MCP server, instructions, skills and hooks",
  examples: ['agents install', 'agents install --host claude,codex --worklog'],
  params,
  ...IN_CHECKOUT,
  output: { files: arrayOf('string'), hosts: arrayOf('string') },
  json: ({ files, data }) => ({ files, hosts: data.hosts }),
  plan: ({ board }, input) =>
    planInstall(board, input, { platform: process.platform, hasInHome: () => false, skills: [] }),
});

export function planInstall(board: Board, input: InstallAgentsInput, machine: Machine): Change<Installed> {
  const drafts = new Drafts(board);
  const hosts = input.host?.length ? [...new Set(input.host)] : hostsFound(drafts, machine);
  const { platform } = machine;
  const hasOwnCopy = drafts.has('node_modules/yurtle-kanban/package.json');
  for (const host of hosts) {
    const wiring = { host, platform, hasOwnCopy, worklog: input.worklog === true };
    for (const { paths, add } of HOSTS[host].parts)
      drafts.edit(paths.find((path) => drafts.has(path)) ?? paths[0], (text) => add(text, wiring));
  }
  addInstructions(drafts, hosts, sharedText(board, 'instructions'), input.file);
  for (const folder of new Set(hosts.map((host) => HOSTS[host].skills)))
    addSkills(drafts, folder, [...themeSkills(board, drafts, folder), ...machine.skills], 'agents install');

  const files = drafts.changes();
  const advice = hosts.flatMap((host) => HOSTS[host].advice ?? []);
  if (platform === 'win32' && !hasOwnCopy)
    advice.push('The server starts through cmd. To share that beyond Windows, make yurtle-kanban a dependency first');
  return {
    files,
    message: 'Tell agents about the board',
    summary: `${files.length > 0 ? 'Set up' : 'Already set up:'} ${hosts.join(', ')}`,
    uncommitted: true,
    data: { hosts, advice: files.length > 0 ? advice : [] },
  };
}

export const uninstallAgents = defineWrite({
  description: 'Take out again what `agents install` wrote',
  examples: ['agents uninstall', 'agents uninstall --host cursor'],
  params: uninstallParams,
  ...IN_CHECKOUT,
  output: { files: arrayOf('string') },
  json: ({ files }) => ({ files }),
  plan({ board }, { host }) {
    const drafts = new Drafts(board);
    const hosts = host?.length ? host : HOST_NAMES;
    for (const { paths, remove } of hosts.flatMap((each) => HOSTS[each].parts))
      for (const path of paths) if (mentionsUs(drafts, path)) drafts.edit(path, remove);

    // Hosts share some files, which stay while one of those is set up.
    const isSetUp = (each: HostName): boolean => HOSTS[each].parts[0].paths.some((path) => mentionsUs(drafts, path));
    const kept = HOST_NAMES.filter((each) => !hosts.includes(each) && isSetUp(each));
    const unused = (placesOf: (each: HostName) => string[]): string[] =>
      [...new Set(hosts.flatMap(placesOf))].filter((place) => !kept.flatMap(placesOf).includes(place));
    const instructionsOf = (each: HostName): string[] => [HOSTS[each].instructions, ...filesOf(drafts, each)];
    for (const path of unused(instructionsOf))
      if (mentionsUs(drafts, path)) drafts.edit(path, (text) => withoutBlock(text));
    const edited = unused((each) => [HOSTS[each].skills]).flatMap((folder) => removeSkills(board, drafts, folder));
    const leftOver = hosts.flatMap((each) => HOSTS[each].parts.flatMap(({ paths }) => paths));

    const files = drafts.changes();
    return {
      files,
      message: 'Stop telling agents about the board',
      summary: files.length > 0 ? "Took yurtle-kanban out of the agents' files" : 'Nothing to take out',
      warnings: [
        ...edited.map((path) => `${path} was edited, so it stays`),
        ...[...new Set(leftOver)]
          .filter((path) => mentionsUs(drafts, path))
          .map((path) => `${path} still names yurtle-kanban, in a part that was written by hand`),
      ],
      uncommitted: true,
      removesEmptiedFolders: true,
    };
  },
});

/** With no sign of any, Claude Code, whose `.mcp.json` and `AGENTS.md` others read too. */
function hostsFound(drafts: Drafts, { hasInHome }: Machine): HostName[] {
  const found = HOST_NAMES.filter((host) => {
    const { signs, home } = HOSTS[host];
    return signs.some((path) => drafts.has(path)) || (home !== undefined && hasInHome(home));
  });
  return found.length > 0 ? found : ['claude'];
}

function mentionsUs(drafts: Drafts, path: string): boolean {
  return drafts.read(path).includes('yurtle-kanban');
}
