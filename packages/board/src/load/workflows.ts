import { readPlace } from '../columns/find.ts';
import { WORKFLOWS_FOLDER } from '../config/files.ts';
import type { Place, Workflow } from '../config/model.ts';
import { fieldText } from '../items/fields.ts';
import { isKnownCondition } from '../rules/conditions.ts';
import type { Finding, Snapshot } from '../snapshot.ts';
import { moveTable, type Words } from './places.ts';
import { firstValue, nodesOf, parseSettingsDocument } from './turtle-settings.ts';

const WORKFLOW = 'https://yurtle.dev/kanban/workflow/';

/** One workflow per type. `*.yurtle.md` files are read first, and a later file for the same type wins. */
export function loadWorkflows(project: Snapshot, warnings: Finding[], words: Words): Workflow[] {
  const isYurtle = (name: string): number => Number(name.endsWith('.yurtle.md'));
  const names = project.list(WORKFLOWS_FOLDER).filter((name) => name.endsWith('.md'));
  const byType = new Map<string, Workflow>();
  for (const name of names.sort((a, b) => isYurtle(b) - isYurtle(a))) {
    const bytes = project.read(WORKFLOWS_FOLDER + name);
    const workflow = bytes && readWorkflow(WORKFLOWS_FOLDER + name, bytes, warnings, words);
    if (workflow) byType.set(workflow.type, workflow);
  }
  return [...byType.values()];
}

function readWorkflow(file: string, bytes: Uint8Array, warnings: Finding[], words: Words): Workflow | undefined {
  const document = parseSettingsDocument(file, bytes, warnings);
  if (document?.fields.type !== 'kanban-workflow') return undefined;
  const warn = (message: string, type = 'bad_config'): number => warnings.push({ type, file, message });

  // A state is named by the end of its IRI, which may also be written inside a string: "<state/ready>, done".
  const placesIn = (texts: string[] = []): Place[] =>
    texts
      .flatMap((text) => text.split(','))
      .flatMap((reference) => {
        const name = reference.trim().replace(/^<|>$/g, '').split(/[/#]/).at(-1) ?? '';
        const place = readPlace(name, words);
        if (name && !place) warn(`The state ${name} is not a status or a column, so it is ignored`);
        return place ?? [];
      });

  const states = nodesOf(document, WORKFLOW, 'State').flatMap(({ iri, values }) =>
    placesIn([iri]).map((from) => ({ from, to: placesIn(values.get('transitions')) })),
  );
  if (states.length === 0) warn('The workflow has no workflow:State, so it allows every move');
  const rules = nodesOf(document, WORKFLOW, 'Rule').flatMap((rule) => {
    const condition = firstValue(rule, 'condition') ?? '';
    if (!isKnownCondition(condition))
      warn(`Unknown condition, which denies every move it applies to: ${condition}`, 'unknown_condition');
    const message = firstValue(rule, 'message') ?? `A workflow rule is not met: ${condition}`;
    return placesIn(rule.values.get('appliesTo')).map((place) => ({ ...place, condition, message }));
  });
  const type = fieldText(document.fields.applies_to)?.toLowerCase() ?? 'feature';
  return { file, type, ...moveTable(states), rules };
}
