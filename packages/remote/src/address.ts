import { KanbanError } from '@yurtle-kanban/board';

const LONGEST_TOKEN = 1024;

/** The address that routes are resolved against, if the token may go there. No error repeats what may be a secret. */
export function serverAddress(given: string | URL, token: string | undefined): URL {
  const url = URL.parse(String(given).trim());
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw new KanbanError('invalid_input', "The server's address should start with https:// or http://", {
      hint: 'Such as YURTLE_SERVER=https://board.example.com',
    });
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new KanbanError('invalid_input', "The server's address should have no user, password, query or fragment", {
      hint: 'The token goes in YURTLE_TOKEN.',
    });
  }
  if (token !== undefined && (token.length > LONGEST_TOKEN || !/^[!-~]+$/.test(token))) {
    throw new KanbanError('invalid_input', `A token is one word of at most ${LONGEST_TOKEN} ASCII characters`, {
      hint: 'Copy it again from the output of: yurtle-kanban keys create',
    });
  }
  if (token !== undefined && url.protocol === 'http:' && !isLoopback(url.hostname)) {
    throw new KanbanError('refused', `The token is not sent in the clear to ${url.host}`, {
      hint: 'Use an https:// address, or a tunnel that ends at localhost.',
    });
  }
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

export function isLoopback(host: string): boolean {
  return /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}
