import type { Item } from '@yurtle-kanban/board';
import { changedFiles, type RunSummary } from '@yurtle-kanban/worklog/summary';
import { computed } from './aspects.ts';
import { rule } from './conditions.ts';
import { type Phrase, phrase } from './phrase.ts';
import { alternatives, type Scope } from './scope.ts';
import type { Cursor } from './words.ts';

const TOUCHING = ['touched', 'touches', 'touching', 'touch'];
const CHANGING = [
  'changed',
  'change',
  'changes to',
  'edited',
  'edit',
  'editing',
  'edits to',
  'modified',
  'modify',
  'wrote to',
  'wrote',
  'worked on',
];
const LIKE_A_PATH = /\w[/\\]|\.[A-Za-z]\w*$/;

/** "which items touched src/auth.ts", "who changed auth.ts", "bugs that touch src/". */
export function touching(cursor: Cursor, { board, runsOf }: Scope): Phrase | undefined {
  const asksWho = cursor.at === 0 && cursor.take('who', 'which agents', 'which agent', 'what agents', 'what agent');
  cursor.take('that', 'which');
  cursor.take('has', 'have', 'is', 'are');
  const verb = cursor.take(...TOUCHING, ...CHANGING);
  if (!verb) return undefined;
  cursor.take('the');
  const isNamedSo = cursor.take('files in', 'files under', 'anything in', 'file', 'folder', 'directory');
  const paths = alternatives(cursor, () => {
    const text = cursor.next()?.text.replace(/^[`']|[`']$/g, '');
    return text && (isNamedSo || LIKE_A_PATH.test(text))
      ? text.replaceAll('\\', '/').replace(/^\.\/|\/\**$/g, '')
      : undefined;
  });
  if (paths.length === 0) return undefined;
  // A path may also be a folder, or only the end of a file's path.
  const isMeant = (file: string): boolean => paths.some((path) => `/${file}/`.includes(`/${path}/`));
  const matching = (item: Item): RunSummary[] => runsOf(item).filter((run) => changedFiles(run).some(isMeant));
  const holds = (item: Item): boolean => matching(item).length > 0;
  // "changed package.json" may as well be words to search for.
  const isPlain = TOUCHING.includes(verb) && paths.every((path) => LIKE_A_PATH.test(path));
  if (!isPlain && !board.items.some(holds)) return undefined;
  const found = { ...phrase('anywhere', rule(`touched ${paths.join(' or ')}`, holds)), coversAll: true };
  const agents = computed('agent', 'list', (item) => [...new Set(matching(item).map(({ agent }) => agent))]);
  return asksWho ? { ...found, subject: agents } : found;
}
