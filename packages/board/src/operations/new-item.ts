import { checkBodyText, checkDensity, type WritableValue, writeDocument } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { isScannedPath } from '../config/boards.ts';
import type { BoardConfig } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { slugOf } from '../items/slug.ts';
import { pluralOf } from '../items/types.ts';
import { asFolder, pathMatcher } from '../paths.ts';
import { withCriterion } from './criteria.ts';
import { refusingFaults, withinSizeLimit } from './edit.ts';
import { type FileChange, textFile } from './operation.ts';

export type Fields = [key: string, value: WritableValue][];

export interface NewItem {
  id: string;
  title: string;
  type: string;
  /** The frontmatter after `id`, `title` and `type`. */
  fields: Fields;
  /** What follows the heading. */
  body: string;
  /** Added after those that the body has. */
  criteria?: readonly string[] | undefined;
}

/** The file of a new item, in a place where a scan finds it. */
export function newItemFile(
  board: Board,
  settings: BoardConfig,
  { id, title, type, fields, body, criteria = [] }: NewItem,
): FileChange {
  const slug = slugOf(title);
  const folder = settings.typeFolders[type] ?? `${settings.workPaths[0] ?? asFolder(settings.path)}${pluralOf(type)}/`;
  const path = `${folder}${id}${slug && `-${slug}`}.md`;
  if (!isScannedPath(board.config, path) || pathMatcher(settings.ignore)(path)) {
    throw new KanbanError('invalid_config', `${path} would be ignored, so the item would never be listed`, {
      hint: `Change \`ignore\` or the paths in ${board.config.file ?? 'the config'}.`,
    });
  }
  if (board.snapshot.read(path)) throw new KanbanError('refused', `${path} already exists`);
  const text = refusingFaults(undefined, () => {
    checkBodyText(body);
    const heading = `# ${title.replace(/\s*[\r\n]\s*/g, ' ')}\n`;
    const document = writeDocument(
      [['id', id], ['title', { quoted: title }], ['type', type], ...fields],
      body ? `${heading}\n${body}\n` : heading,
    );
    return criteria.reduce(withCriterion, document);
  });
  refusingFaults(path, () => checkDensity(text));
  return withinSizeLimit(textFile(path, text));
}
