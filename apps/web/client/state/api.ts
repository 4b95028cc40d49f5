import { needsKey } from './access.ts';

export class ApiError extends Error {
  readonly code: string;
  readonly hint: string;

  constructor({ error, code, hint = '' }: { error: string; code: string; hint?: string }) {
    super(error);
    this.code = code;
    // A flag of the command line is no way out in a browser.
    this.hint = hint
      .split(/(?<=\.) /)
      .filter((sentence) => !/(^|\s)--[a-z]/.test(sentence))
      .join(' ');
  }

  get withHint(): string {
    return `${this.message.replace(/\.$/, '')}. ${this.hint}`;
  }
}

/** Fails with an `ApiError`. */
export async function request<Answer>(path: string, init: RequestInit = {}): Promise<Answer> {
  const unreachable = (): never => {
    const hint = 'Is `yurtle-kanban serve` still running?';
    throw new ApiError({ error: 'The server does not answer', code: 'unreachable', hint });
  };
  const response = await fetch(path, init).catch(unreachable);
  const answer = await response.json().catch(unreachable);
  if (response.status === 401) needsKey.value = true;
  if (!response.ok) throw new ApiError(answer);
  return answer;
}

export function send<Answer>(method: string, path: string, body: object): Promise<Answer> {
  return request(path, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
}

export function itemPath(id: string): string {
  return `/api/items/${encodeURIComponent(id)}`;
}
