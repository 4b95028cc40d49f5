export interface Setting {
  /** Whether the project depends on yurtle-kanban. Otherwise it is taken to be on the PATH. */
  hasOwnCopy: boolean;
  platform: NodeJS.Platform;
}

const OWN_COPY = 'node_modules/yurtle-kanban/dist';

/** Hosts start a server without a shell, which on Windows cannot run the `.cmd` files that npm installs. */
export function serverCommand({ hasOwnCopy, platform }: Setting): [string, ...string[]] {
  if (platform === 'win32')
    return hasOwnCopy ? ['node', `${OWN_COPY}/mcp.cjs`, '--lean'] : ['cmd', '/c', 'yurtle-kanban-mcp', '--lean'];
  // npx finds the project's copy from any of its folders, and is told never to fetch one.
  return hasOwnCopy ? ['npx', '--no-install', 'yurtle-kanban-mcp', '--lean'] : ['yurtle-kanban-mcp', '--lean'];
}

/** A line that means the same to every shell. It avoids npx, whose start would slow each of an agent's tool calls. */
export function hookCommand({ hasOwnCopy }: Setting, words: string, projectFolder = '.'): string {
  return hasOwnCopy ? `node "${projectFolder}/${OWN_COPY}/cli.cjs" ${words}` : `yurtle-kanban ${words}`;
}
