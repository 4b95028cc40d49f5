// What other trackers call our statuses, priorities, types and resolutions. Case, spaces and accents do not count.
import type { Priority, Resolution, Status } from '@yurtle-kanban/board';
import { glossary } from './record.ts';

type Lookup<Meaning> = (word: string | undefined) => Meaning | undefined;

export const statusMeaning: Lookup<Status> = glossary<Status>({
  backlog:
    'to do, open, new, reopened, not started, triage, icebox, deferred, pinned, later, offen, zu erledigen, à faire, por hacer',
  ready: 'selected for development, up next, next, planned, approved, ready for development, bereit',
  in_progress: 'doing, started, wip, in development, working on it, ongoing, hooked, in arbeit, en cours, en curso',
  review: 'in review, code review, under review, needs review, patch available, qa, in qa, testing, in test',
  done: 'closed, complete, resolved, fixed, finished, released, shipped, erledigt, fertig, geschlossen, terminé, hecho',
  blocked: 'on hold, waiting, stuck, impeded, paused, blockiert, bloqué, bloqueado',
});

/** These are also statuses that end an item. */
export const resolutionMeaning: Lookup<Resolution> = glossary<Resolution>({
  completed: 'done, fixed, resolved, implemented, delivered',
  wont_do:
    "won't fix, not planned, cancelled, canceled, rejected, declined, invalid, obsolete, abandoned, incomplete, cannot reproduce, not a problem, not a bug",
  duplicate: '',
  superseded: '',
});

export const priorityMeaning: Lookup<Priority> = glossary<Priority>({
  critical: 'p0, highest, blocker, urgent, very high, kritisch, critique',
  high: 'p1, important, hoch, haute, alta',
  medium: 'p2, normal, major, med, moderate, mittel, moyenne, media',
  low: 'p3, p4, lowest, minor, trivial, very low, niedrig, basse, baja',
});

export const typeMeaning: Lookup<keyof typeof TYPE_CHOICES> = glossary({
  feature: 'story, user story, enhancement, improvement, new feature, feature request, product backlog item',
  bug: 'defect, incident, fehler',
  epic: 'milestone, initiative',
  task: 'subtask, aufgabe',
  chore: 'maintenance',
  idea: 'wish, suggestion',
});

/** The first label that is a type, with or without its `kind/` or `type::`. */
export function labelledType(labels: readonly string[] = []): string | undefined {
  return labels.map((label) => label.replace(/^(?:type|kind)\W+/i, '')).find((word) => typeMeaning(word));
}

export function labelledPriority(labels: readonly string[] = []): string | undefined {
  const words = labels.map((label) => label.replace(/^prio(?:rity)?\W+|\W+priority$/i, ''));
  return words.find((word) => priorityMeaning(word));
}

/** For each meaning, the types to look for in a theme, best first. */
export const TYPE_CHOICES = {
  feature: ['feature', 'expedition'],
  bug: ['bug', 'hazard', 'issue'],
  epic: ['epic', 'voyage'],
  task: ['task', 'chore'],
  chore: ['chore', 'task'],
  idea: ['idea', 'signal'],
} as const;
