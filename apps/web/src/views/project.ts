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
import type { ProjectJson } from '../contract.ts';
import { fieldsJson } from './fields.ts';

const MOST_WARNINGS = 20;

/** What every page needs: the boards, and the values that their filters and forms offer. */
export function projectJson(board: Board, readOnly: boolean): ProjectJson {
  const { config, warnings } = board;
  return {
    name: basename(board.root),
    read_only: readOnly,
    default_board: boardNamed(config).name,
    boards: config.boards.map((settings) => {
      const items = board.itemsOn(settings);
      return {
        name: settings.name,
        title: boardTitle(settings),
        types: [...new Set(Object.keys(settings.theme.types).concat(items.map(({ type }) => type)))],
        people: distinct(items.flatMap(({ assignee }) => splitList(assignee ?? ''))),
        tags: distinct(items.flatMap(({ tags }) => tags)),
      };
    }),
    priorities: PRIORITIES,
    default_priority: DEFAULT_PRIORITY,
    fields: fieldsJson(config),
    halted: config.control.mode === 'halt' ? (config.control.error ?? config.control.reason ?? '') : null,
    warnings: warnings.slice(0, MOST_WARNINGS).map(describeFinding),
    warning_count: warnings.length,
  };
}

function distinct(names: readonly string[]): string[] {
  return [...new Set(names)].sort(new Intl.Collator().compare);
}
