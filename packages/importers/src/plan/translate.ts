import {
  type BoardConfig,
  isFinished,
  type Place,
  type Priority,
  type Resolution,
  readPlace,
  type Status,
} from '@yurtle-kanban/board';
import { type TrackerRecord, wordKey } from '../record.ts';
import { priorityMeaning, resolutionMeaning, statusMeaning, TYPE_CHOICES, typeMeaning } from '../vocabulary.ts';

export interface Destination {
  settings: BoardConfig;
  /** For a record whose type the theme has no match for. */
  defaultType: string;
  /** The user's own choices, by `wordKey`. */
  statuses: ReadonlyMap<string, Place>;
}

/** A record's words in the board's terms. Undefined stands for a word that is missing or not understood. */
export interface Terms {
  type: string;
  status: Status | undefined;
  /** Set for an extra column of that status. */
  column?: string | undefined;
  resolution: Resolution | undefined;
  priority: Priority | undefined;
}

export function translate(record: TrackerRecord, destination: Destination): Terms {
  return {
    type: themeType(record.type, destination.settings) ?? destination.defaultType,
    ...outcomeOf(record, destination),
    priority: priorityOf(record.priority ?? ''),
  };
}

export function themeType(word: string | undefined, { theme }: BoardConfig): string | undefined {
  const meaning = typeMeaning(word);
  const choices = [word?.trim().toLowerCase() ?? '', ...(meaning ? TYPE_CHOICES[meaning] : [])];
  return choices.find((type) => Object.hasOwn(theme.types, type));
}

function outcomeOf(record: TrackerRecord, destination: Destination): Pick<Terms, 'status' | 'column' | 'resolution'> {
  const resolution = resolutionMeaning(record.resolution) ?? resolutionMeaning(record.status);
  const { status: named, column } =
    placeOfWord(record.column, destination) ?? placeOfWord(record.status, destination) ?? {};
  const status =
    named ?? statusMeaning(record.status) ?? statusMeaning(record.statusCategory) ?? (resolution && 'done');
  if (status && isFinished(status, destination.settings, column)) return { status, column, resolution };
  if (record.finished) return { status: 'done', resolution };
  // What was put away unfinished must not come back as open work.
  if (record.archived) return { status: 'done', resolution: record.status ? 'wont_do' : undefined };
  return { status, column, resolution: undefined };
}

export function placeOfWord(word: string | undefined, { settings, statuses }: Destination): Place | undefined {
  if (!word) return undefined;
  const key = wordKey(word) || word;
  const headed = settings.columns.find(({ name }) => wordKey(name) === key);
  return statuses.get(key) ?? readPlace(headed?.id ?? word, settings.theme);
}

/** Also from a label of two parts, such as `2 - High`. */
function priorityOf(word: string): Priority | undefined {
  return priorityMeaning(word) ?? priorityMeaning(word.replace(/^p?\d\W+/i, ''));
}
