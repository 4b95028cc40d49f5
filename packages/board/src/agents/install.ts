import type { Board } from '../board.ts';
import { arrayOf, COMMAND_LINE_ONLY, type InputOf, oneOf, optional } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { editFile } from '../operations/edit.ts';
import { type Change, type FileChange, textFile } from '../operations/operation.ts';
import { defineWrite } from '../operations/write.ts';
import { withBlock, withoutBlock } from './marked-block.ts';
import { withoutServer, withServer } from './server-list.ts';
import { sharedText } from './texts.ts';

const INSTRUCTION_FILES = ['AGENTS.md', 'CLAUDE.md'] as const;
const SERVER_LIST = '.mcp.json';

const params = {
  file: optional(oneOf(INSTRUCTION_FILES), 'Where the block goes, instead of those that exist'),
};

export type InstallAgentsInput = InputOf<typeof params>;

/** Tells agents about the board: a block in their instructions, and the server in their list. */
export const installAgents = defineWrite({
  description: 'Add a marked block to AGENTS.md or CLAUDE.md, and the MCP server to .mcp.json',
  examples: ['agents install --file CLAUDE.md'],
  params,
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  recording: 'checkout',
  output: { files: arrayOf('string') },
  json: ({ files }) => ({ files }),
  plan({ board }, { file }) {
    const block = sharedText(board, 'instructions');
    const files = [
      ...(file ? [file] : instructionFiles(board)).flatMap((path) =>
        rewrite(board, path, (text) => withBlock(text, block)),
      ),
      ...rewrite(board, SERVER_LIST, (text) => withServer(text, serverEntry(board))),
    ];
    return changeOf(files, 'Tell agents about the board', 'Set up agents in', 'Agents are already set up');
  },
});

export const uninstallAgents = defineWrite({
  description: 'Take the block and the server out again',
  examples: ['agents uninstall'],
  params: {},
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  recording: 'checkout',
  output: { files: arrayOf('string') },
  json: ({ files }) => ({ files }),
  plan({ board }) {
    const files = [
      ...INSTRUCTION_FILES.flatMap((path) => rewrite(board, path, withoutBlock)),
      ...rewrite(board, SERVER_LIST, withoutServer),
    ];
    return changeOf(files, 'Stop telling agents about the board', 'Took yurtle-kanban out of', 'Nothing to take out');
  },
});

function instructionFiles(board: Board): string[] {
  const present = INSTRUCTION_FILES.filter((path) => board.snapshot.read(path));
  const importsAgents = present.length === 2 && /^@(\.\/)?AGENTS\.md\b/m.test(board.readText({ path: 'CLAUDE.md' }));
  return present.length === 0 || importsAgents ? ['AGENTS.md'] : present;
}

/** npx finds a copy that the project depends on, and is told never to fetch one. */
function serverEntry(board: Board): object {
  return board.snapshot.read('node_modules/yurtle-kanban/package.json')
    ? { command: 'npx', args: ['--no-install', 'yurtle-kanban-mcp'] }
    : { command: 'yurtle-kanban-mcp' };
}

/** A missing file reads as empty, and one that the edit empties is removed. */
function rewrite(board: Board, path: string, edit: (text: string) => string): FileChange[] {
  if (!board.snapshot.read(path)) return edit('') === '' ? [] : [textFile(path, edit(''))];
  try {
    const changes = editFile(board, { path }, edit);
    return changes.length > 0 && edit(board.readText({ path })) === '' ? [{ path, content: null }] : changes;
  } catch (cause) {
    if (!(cause instanceof KanbanError)) throw cause;
    throw new KanbanError(cause.code, `Cannot edit ${path}: ${cause.message}`, { hint: cause.hint, cause });
  }
}

function changeOf(files: FileChange[], message: string, done: string, unchanged: string): Change {
  const summary = files.length > 0 ? `${done} ${files.map(({ path }) => path).join(', ')}` : unchanged;
  return { files, message, summary, uncommitted: true };
}
