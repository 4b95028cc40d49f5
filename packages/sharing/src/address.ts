import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accessFolder, type Home, makePrivateFolder } from '@yurtle-kanban/access/folder';
import { KanbanError } from '@yurtle-kanban/board';

export const LINK_PATH = '/s/';

const USUAL_ADDRESS = 'http://127.0.0.1:4747';
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** A server notes where it is reached, so that `share create` in its clone can say. */
export function noteAddress(home: Home, url: string): void {
  makePrivateFolder(accessFolder(home));
  writeFileSync(addressFile(home), url);
}

/** What a token is put after, and what its sender should know of that. */
export function linkBase(home: Home, given: string | undefined): { base: string; warning: string | undefined } {
  const noted = existsSync(addressFile(home)) ? readFileSync(addressFile(home), 'utf8') : undefined;
  const text = given ?? (noted || USUAL_ADDRESS);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = LOOPBACK.test(url?.hostname ?? '');
  if (!url || !(url.protocol === 'https:' || (url.protocol === 'http:' && isLocal))) {
    throw new KanbanError('invalid_input', "The server's address must start with https://, except on this machine");
  }
  const base = url.origin + LINK_PATH;
  if (!noted) {
    const warning = `No server has run in this clone, and only \`yurtle-kanban serve\` here can open the link. For your team's server, set YURTLE_SERVER`;
    return { base, warning };
  }
  return {
    base,
    warning: isLocal ? `The link opens only on the server's machine. See: serve --public-url` : undefined,
  };
}

function addressFile(home: Home): string {
  return join(accessFolder(home), 'address');
}
