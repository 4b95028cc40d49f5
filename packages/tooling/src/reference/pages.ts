import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { root } from '../workspace.mjs';
import { commandsPage } from './commands.ts';
import { csvPage } from './csv.ts';
import { fieldsPage } from './fields.ts';
import { graphPage } from './graph.ts';
import { operationsPage, routesPage } from './operations.ts';
import { settingsPage } from './settings.ts';
import { toolsPage } from './tools.ts';

export const REFERENCE_FOLDER = join(root, 'docs/reference');

/** The text of each page, by its file name. */
export async function referencePages(): Promise<Record<string, string>> {
  const project = projectWithEveryTheme();
  try {
    const service = await KanbanService.open(project);
    return {
      'commands.md': await commandsPage(project),
      'tools.md': await toolsPage(),
      'routes.md': await routesPage(),
      'operations.md': await operationsPage(),
      'fields.md': fieldsPage(),
      'settings.md': settingsPage((await service.getConfig()).boards),
      'predicates.md': await graphPage(service),
      'csv.md': csvPage(),
    };
  } finally {
    rmSync(project, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** A project of our own, so that no plugin or field of the machine's gets into the pages. */
function projectWithEveryTheme(): string {
  const project = mkdtempSync(join(tmpdir(), 'yurtle-reference-'));
  const boards = readdirSync(join(root, 'themes'), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() && readdirSync(join(root, 'themes', entry.name)).includes('theme.yaml') ? entry.name : [],
    )
    .sort()
    .map((name) => ({ name, preset: name, path: name }));
  mkdirSync(join(project, '.kanban'));
  writeFileSync(join(project, '.kanban/config.yaml'), JSON.stringify({ version: 2, boards }));
  return project;
}
