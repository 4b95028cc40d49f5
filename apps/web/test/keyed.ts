import { type Input, KanbanService } from '@yurtle-kanban/core';
import { type Files, makeRepository } from '@yurtle-kanban/testing';
import type { ServerOptions } from '../src/index.ts';
import { serveFolder } from './serve.ts';

/** Serves a board that asks for keys. `owner` is someone at the server's own terminal. */
export async function serveKeyed(board: Files | string, options: ServerOptions = {}) {
  const folder = typeof board === 'string' ? board : makeRepository(board);
  const { address } = await serveFolder(folder, { auth: true, ...options });
  const owner = await KanbanService.open(folder, { onWarning() {} });
  const holding = (token?: string) => {
    const call = async (method: string, path: string, body?: unknown, more: object = {}) => {
      const headers = {
        'Content-Type': 'application/json',
        ...(token && { Authorization: `Bearer ${token}` }),
        ...more,
      };
      const response = await fetch(address(path), { method, headers, body: JSON.stringify(body) });
      const text = await response.text();
      const json = /json/.test(response.headers.get('content-type') ?? '') && text ? JSON.parse(text) : undefined;
      return { status: response.status, headers: response.headers, text, json };
    };
    return { token, call, run: (name: string, input: object = {}) => call('POST', `/api/run/${name}`, input) };
  };
  const key = async (name: string, scope: string, more: Partial<Input<'keys.create'>> = {}) =>
    holding((await owner.run('keys.create', { name, scope, ...more } as Input<'keys.create'>)).answer.token);
  return { folder, address, owner, holding, key };
}

/** The names of the events of a stream, as they come. */
export async function listen(url: string, token: string) {
  const stop = new AbortController();
  const response = await fetch(url, { headers: { Authorization: `Bearer ${token}` }, signal: stop.signal });
  const heard: string[] = [];
  const ended = (async () => {
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream()))
      heard.push(...(chunk.match(/(?<=^event: )\w+/gm) ?? []));
  })().catch(() => undefined);
  return { heard, ended, stop: () => stop.abort() };
}

export function item(path: string, fields: Record<string, string>, body = ''): Files {
  const id = /[^/]+?(?=(?:-[a-z]+)*\.md$)/.exec(path)?.[0];
  const all = { id, title: `Title of ${id}`, type: 'task', status: 'ready', ...fields };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${value}\n`);
  return { [path]: `---\n${lines.join('')}---\n\n# ${all.title}\n\n${body}\n` };
}
