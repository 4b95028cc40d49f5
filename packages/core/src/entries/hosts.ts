import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installAgents, planInstall, uninstallAgents } from '@yurtle-kanban/board/agents';
import { turnOff, turnOn } from '@yurtle-kanban/worklog/events';
import { defineBoundWrite } from '../catalogue/entry.ts';

export const install = defineBoundWrite({
  ...installAgents,
  settle: async ({ store, options }, input) => ({
    input,
    options,
    afterWrite: () => input.worklog && turnOn(store.project.stateFolder),
  }),
  async bind({ store }) {
    const home = store.env.HOME || store.env.USERPROFILE;
    const machine = {
      platform: process.platform,
      hasInHome: (folder: string) => Boolean(home) && existsSync(join(home ?? '', folder)),
      skills: await (await import('../plugins/skills.ts')).pluginSkills(store),
    };
    return ({ board }, input) => planInstall(board, input, machine);
  },
});

export const uninstall = defineBoundWrite({
  ...uninstallAgents,
  // Hosts that were not named may still record.
  settle: async ({ store, options }, input) => ({
    input,
    options,
    afterWrite: () => input.host?.length || turnOff(store.project.stateFolder),
  }),
  bind: async () => uninstallAgents.plan,
});
