import type { Skill } from '@yurtle-kanban/board/agents';
import { isReady } from '@yurtle-kanban/plugins/survey';
import type { BoardStore } from '@yurtle-kanban/store';
import { pluginsOf } from './survey.ts';
import { usePlugin } from './use.ts';

export async function pluginSkills(store: BoardStore): Promise<Skill[]> {
  const skills: Skill[] = [];
  for (const { manifest } of (await pluginsOf(store, await store.config())).filter(isReady)) {
    if (manifest.skills.length === 0) continue;
    try {
      const { definition } = await usePlugin(store, manifest.name);
      for (const [name, text] of Object.entries(definition.skills ?? {})) skills.push({ name, text });
    } catch (error) {
      store.warn(`The skills of ${manifest.name} are left out. ${(error as Error).message}`);
    }
  }
  return skills;
}
