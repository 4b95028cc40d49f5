import { KanbanError, unknownChoice } from '@yurtle-kanban/board';
import { wordKey } from '../record.ts';

/** The usual headers of each field, the most telling first. */
export const CSV_HEADERS = {
  id: 'issue key, key, id, task id, item id, ticket id, card id, identifier, issue id, number, no, nr, #, ref',
  title:
    'summary, title, task name, card name, task, name, subject, issue, item, story, titel, zusammenfassung, aufgabe, titre, résumé, tâche, título, resumen, tarea, titolo',
  description:
    'description, body, details, card description, task content, notes, beschreibung, descripción, descrição, descrizione',
  criteria: 'acceptance criteria, criteria, definition of done',
  type: 'issue type, work item type, work type, type, item type, task type, tracker, kind, vorgangstyp, typ, tipo',
  status: 'status, state, list name, column, section/column, stage, statut, état, estado, stato',
  board_column: 'board column',
  status_category: 'status category',
  resolution: 'resolution, lösung',
  priority: 'priority, prio, priorität, priorité, prioridad, prioridade, priorità',
  assignee: 'assignee, assignees, assigned to, owner, responsible, bearbeiter, verantwortlich, responsable',
  tags: 'labels, label, tags, tag, stichwörter, étiquettes, etiquetas',
  created:
    'created, created at, created at (utc), created on, created date, date created, creation date, opened, erstellt, créé, creado',
  updated:
    'updated, updated at, updated at (utc), updated on, date updated, last activity date, last updated, last modified, modified, changed date, aktualisiert',
  closed:
    'resolved, closed, closed at, closed at (utc), closed date, date closed, date done, completed, completed at, date completed, resolution date, erledigt',
  canceled: 'canceled, cancelled, canceled at, cancelled at',
  archived: 'archived, archived at, is archived',
  due: 'due date, due, deadline, due on, fällig, fälligkeitsdatum, échéance',
  defer: 'defer, defer until',
  estimate: 'estimate, story points, story point estimate, points estimate, sprint points',
  milestone: 'milestone, project milestone',
  rank: 'rank, priority rank',
  comments: 'comment, comments, kommentar, commentaire, comentario',
  parent: 'parent key, parent, parent id, parent task, parent issue, epic link, epic',
  depends_on:
    'depends on, dependencies, blocked by, blocked by (dependencies), predecessors, inward issue link (blocks)',
  blocks: 'blocks, blocking, blocking (dependencies), outward issue link (blocks)',
  related: 'related, related to, relates to, inward issue link (relates), outward issue link (relates)',
  superseded_by: 'superseded by, duplicate of, outward issue link (duplicate)',
};

type CsvField = keyof typeof CSV_HEADERS;

/** The field that each header fills; `ignore` leaves the column out, and `keep` stores it under its own name. */
export type ColumnMap = Readonly<Record<string, string>>;

export type Role = CsvField | 'keep' | 'ignore';

/** Of the columns that claim a field, the one with the lowest rank gets it. */
interface Claim {
  field: Role;
  rank: number;
}

const FIELDS = Object.keys(CSV_HEADERS) as CsvField[];
const ROLES: Role[] = [...FIELDS, 'keep', 'ignore'];
/** These gather all their columns. Any other field takes its best one, and the rest are kept as they are. */
const LIST_FIELDS = new Set<Role>(['tags', 'comments', 'parent', 'depends_on', 'blocks', 'related', 'superseded_by']);

const KNOWN = new Map(
  FIELDS.flatMap((field) => CSV_HEADERS[field].split(', ').map((name, rank) => [headerKey(name), { field, rank }])),
);

/** What to do with each column. The user's `map` wins over the tool's own meanings, and those over the usual ones. */
export function columnRoles(header: readonly string[], map: ColumnMap, ofTool: ColumnMap = {}): Role[] {
  const claimsOf = (roles: ColumnMap, rank: number): [string, Claim][] =>
    Object.entries(roles).map(([name, role]) => [headerKey(name), { field: requireRole(role), rank }]);
  const chosen = new Map([...claimsOf(ofTool, -1), ...claimsOf(map, -2)]);
  const claims = header.map(
    (name): Claim => chosen.get(headerKey(name)) ?? KNOWN.get(headerKey(name)) ?? { field: 'keep', rank: 0 },
  );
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
