import { KanbanError, unknownChoice } from '@yurtle-kanban/board';
import { wordKey } from '../record.ts';

/** The usual headers of each field, the most telling first. */
const HEADERS = {
  id: 'issue key, key, id, task id, item id, ticket id, card id, identifier, issue id, number, no, nr, #, ref',
  title:
    'summary, title, task name, card name, task, name, subject, issue, item, story, titel, zusammenfassung, aufgabe, titre, résumé, tâche, título, resumen, tarea, titolo',
  description: 'description, body, details, card description, notes, beschreibung, descripción, descrição, descrizione',
  criteria: 'acceptance criteria, criteria, definition of done',
  type: 'issue type, work item type, work type, type, item type, task type, tracker, kind, vorgangstyp, typ, tipo',
  status: 'status, state, list name, column, section/column, stage, statut, état, estado, stato',
  status_category: 'status category',
  resolution: 'resolution, lösung',
  priority: 'priority, prio, priorität, priorité, prioridad, prioridade, priorità',
  assignee: 'assignee, assignees, assigned to, owner, responsible, bearbeiter, verantwortlich, responsable',
  tags: 'labels, label, tags, tag, stichwörter, étiquettes, etiquetas',
  created: 'created, created at, created on, created date, date created, creation date, opened, erstellt, créé, creado',
  updated: 'updated, updated at, updated on, last updated, last modified, modified, changed date, aktualisiert',
  closed:
    'resolved, closed, closed at, closed date, completed, completed at, date completed, resolution date, erledigt',
  due: 'due date, due, deadline, due on, fällig, fälligkeitsdatum, échéance',
  comments: 'comment, comments, kommentar, commentaire, comentario',
  parent: 'parent key, parent, parent id, parent task, parent issue, epic link, epic',
  depends_on:
    'depends on, dependencies, blocked by, blocked by (dependencies), predecessors, inward issue link (blocks)',
  blocks: 'blocks, blocking, blocking (dependencies), outward issue link (blocks)',
  related: 'related, relates to, inward issue link (relates), outward issue link (relates)',
  superseded_by: 'superseded by, duplicate of, outward issue link (duplicate)',
};

type CsvField = keyof typeof HEADERS;

/** The field that each header fills; `ignore` leaves the column out, and `keep` stores it under its own name. */
export type ColumnMap = Readonly<Record<string, string>>;

export type Role = CsvField | 'keep' | 'ignore';

const FIELDS = Object.keys(HEADERS) as CsvField[];
const ROLES: Role[] = [...FIELDS, 'keep', 'ignore'];
/** These gather all their columns. Any other field takes its best one, and the rest are kept as they are. */
const LIST_FIELDS = new Set<Role>(['tags', 'comments', 'parent', 'depends_on', 'blocks', 'related', 'superseded_by']);

const KNOWN = new Map(
  FIELDS.flatMap((field) => HEADERS[field].split(', ').map((name, rank) => [headerKey(name), { field, rank }])),
);

/** What to do with each column. */
export function columnRoles(header: readonly string[], map: ColumnMap): Role[] {
  const chosen = new Map(Object.entries(map).map(([name, role]) => [headerKey(name), requireRole(role)]));
  const claims = header.map((name): { field: Role; rank: number } => {
    const role = chosen.get(headerKey(name));
    return role ? { field: role, rank: -1 } : (KNOWN.get(headerKey(name)) ?? { field: 'keep', rank: 0 });
  });
  const best = new Map<Role, number>();
  for (const { field, rank } of claims) best.set(field, Math.min(rank, best.get(field) ?? rank));
  return claims.map(({ field, rank }) => (LIST_FIELDS.has(field) || rank === best.get(field) ? field : 'keep'));
}

export function checkMappedColumns(header: readonly string[], map: ColumnMap): void {
  const present = new Set(header.map(headerKey));
  const missing = Object.keys(map).find((name) => !present.has(headerKey(name)));
  if (missing === undefined) return;
  throw new KanbanError('invalid_input', `The file has no column named ${missing}`, {
    hint: `Its columns are: ${header.join(', ')}. Write --map COLUMN=FIELD.`,
  });
}

export function headerKey(name: string): string {
  return wordKey(/^custom field \((.*)\)$/i.exec(name.trim())?.[1] ?? name) || name.trim();
}

function requireRole(name: string): Role {
  const role = ROLES.find((known) => wordKey(known) === wordKey(name)) ?? KNOWN.get(headerKey(name))?.field;
  if (role) return role;
  throw unknownChoice('field', name, ROLES);
}
