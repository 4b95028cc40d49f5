import { basename } from 'node:path';
import {
  type Board,
  boardNamed,
  boardTitle,
  DEFAULT_PRIORITY,
  describeFinding,
  PRIORITIES,
  splitList,
} from '@yurtle-kanban/board';
import { BUILT_IN, equalityKey, type Field } from '@yurtle-kanban/board/fields';
import type { KeyJson, ProjectJson } from '../contract.ts';
import { fieldsJson, listedFields } from './fields.ts';

const MOST_WARNINGS = 20;

/** What every page needs: the boards, and the values that their filters and forms offer. */
export function projectJson(board: Board, readOnly: boolean, key: KeyJson | null): ProjectJson {
  const { config, warnings } = board;
  return {
    name: basename(board.root),
    read_only: readOnly || key?.scope === 'read',
    key,
    default_board: boardNamed(config).name,
    boards: config.boards.map((settings) => {
      const items = board.handlesOn(settings);
      return {
        name: settings.name,
        title: boardTitle(settings),
        types: [...new Set(Object.keys(settings.theme.types).concat(items.map(({ type }) => type)))],
        people: distinct(
          BUILT_IN.assignee,
          [...new Set(items.map(({ assignee }) => assignee ?? ''))].flatMap(splitList),
        ),
        tags: distinct(
          BUILT_IN.tags,
          items.flatMap(({ tags }) => tags),
        ),
        columns: settings.columns.map(({ id, name, status }) => ({ id, name, status })),
      };
    }),
    priorities: PRIORITIES,
    default_priority: DEFAULT_PRIORITY,
    fields: fieldsJson(config),
    listed_fields: listedFields(config),
    views: config.views,
    halted: config.control.mode === 'halt' ? (config.control.error ?? config.control.reason ?? '') : null,
    warnings: warnings.slice(0, MOST_WARNINGS).map(describeFinding),
    warning_count: warnings.length,
  };
}

/** Of the spellings of one name, the first stands for all. */
function distinct(field: Field, names: readonly string[]): string[] {
  const spellings = [...new Set(names)].reverse().map((name) => [equalityKey(field, name), name] as const);
  return [...new Map(spellings).values()].sort(new Intl.Collator().compare);
}
