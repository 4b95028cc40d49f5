import type { Files } from './folders.ts';

/** The config of a single board whose items are under `kanban-work/`. */
export function configFile(theme = 'software', moreKeys = ''): Files {
  return { '.kanban/config.yaml': `kanban:\n  theme: ${theme}\n  paths:\n    root: kanban-work/\n${moreKeys}` };
}

/** The file `kanban-work/<id>.md`. Field values are YAML as written. */
export function itemFile(id: string, fields: Record<string, string | number> = {}, body = ''): Files {
  const all = { id, title: `Title of ${id}`, type: 'task', status: 'backlog', ...fields };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${value}\n`);
  return { [`kanban-work/${id}.md`]: `---\n${lines.join('')}---\n\n# ${all.title}\n${body && `\n${body}\n`}` };
}
