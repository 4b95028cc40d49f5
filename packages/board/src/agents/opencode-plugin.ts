import { hookCommand } from './launcher.ts';
import type { Part, Wiring } from './parts.ts';
import { readSeal, sealed } from './seal.ts';

/** opencode's hooks are JavaScript. A file that the user has edited is left alone. */
export const opencodePlugin: Part = {
  paths: ['.opencode/plugins/yurtle-kanban.js'],
  add(text, wiring) {
    const seal = readSeal(text);
    const wanted = source({ ...wiring, worklog: wiring.worklog || text.includes('worklog record') });
    return text === '' || (seal?.isIntact && seal.text !== wanted) ? sealed(wanted, 'agents install', 'script') : text;
  },
  remove: (text) => (readSeal(text)?.isIntact ? '' : text),
};

function source(wiring: Wiring): string {
  const command = (job: string): string => JSON.stringify(hookCommand(wiring, `${job} --host opencode`));
  const recording = `
    'tool.execute.after': async ({ tool, args }) => {
      await run(${command('worklog record')}, JSON.stringify({ tool_name: tool, tool_input: args, cwd: directory }));
    },`;
  return `import { exec } from 'node:child_process';

export const YurtleKanban = async ({ directory }) => {
  // A failure gives an empty text, so that it never stops the agent.
  const run = (command, input = '') =>
    new Promise((resolve) => {
      const { stdin } = exec(command, { cwd: directory, timeout: 30000 }, (error, output) => resolve(error ? '' : output));
      stdin.on('error', () => {}).end(input);
    });
  // A session keeps its text until it is compacted, so that its prompt stays cached.
  const primings = new Map();
  return {
    'experimental.chat.system.transform': async ({ sessionID }, { system }) => {
      if (!primings.has(sessionID)) primings.set(sessionID, run(${command('prime')}));
      const text = await primings.get(sessionID);
      if (text) system.push(text);
    },
    event: async ({ event }) => {
      if (event.type === 'session.compacted') primings.clear();
    },${wiring.worklog ? recording : ''}
  };
};
`;
}
