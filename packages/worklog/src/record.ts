import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findRepository, ownFolderOf, pathInRepository, type Repository } from '@yurtle-kanban/git/locate';
import { currentBranch } from '@yurtle-kanban/git/read';
import { appendEvent, isOn, keeps } from './events.ts';
import { folderOfEvent, type Sighting, sightingsOf } from './hosts.ts';
import { type Env, redact } from './redact.ts';

const MAX_EVENT_BYTES = 16 * 2 ** 20;
const MAX_CHARACTERS = 500;
/** Of a message or a diff. */
const MAX_TEXT = 20_000;
const STORES_A_SECRET = /\bsecret[ \t]+(?:set(?:[ \t]+\w+)?|import)\b/;

/** Notes one hook event. It never fails, since a host acts on that. Gives a warning for one that is too large. */
export async function record(stdin: AsyncIterable<Uint8Array>, cwd: string, env: Env): Promise<string | undefined> {
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of stdin) {
      size += chunk.length;
      if (size <= MAX_EVENT_BYTES) chunks.push(chunk);
    }
    if (size > MAX_EVENT_BYTES)
      return `The worklog left out an event over its limit of ${MAX_EVENT_BYTES / 2 ** 20} MiB`;
    note(JSON.parse(new TextDecoder().decode(Buffer.concat(chunks))), cwd, env);
  } catch {
    // A lost event is better than a stopped agent.
  }
  return undefined;
}

function note(event: Record<string, unknown>, cwd: string, env: Env): void {
  const folder = resolve(cwd, folderOfEvent(event) ?? '.');
  const repository = findRepository(folder);
  const stateFolder = repository && ownFolderOf(repository);
  if (!stateFolder || !isOn(stateFolder)) return;
  const append = (sighting: Sighting, checkout = repository): void => {
    const clues = { agent: env.YURTLE_AGENT, item: env.YURTLE_ITEM, branch: currentBranch(checkout) };
    appendEvent(stateFolder, { at: new Date().toISOString(), ...clues, ...sighting });
  };
  for (const { kind, what, diff } of sightingsOf(event)) {
    if (kind === 'ran') append({ kind, what: safeLine(withoutTypedSecret(what), env) });
    else if (kind === 'heard' || kind === 'said') {
      if (keeps(stateFolder, 'messages')) append({ kind, what: safeText(what, env) });
    } else {
      const file = resolve(folder, what);
      const checkout = checkoutOf(repository, file);
      const path = checkout && pathInRepository(checkout, file);
      const kept = diff && keeps(stateFolder, 'diffs') ? safeText(diff, env) : undefined;
      if (path) append({ kind, what: safeLine(path, env), diff: kept }, checkout);
    }
  }
}

/** An agent may edit in another worktree of the clone than the one that its host was started in. */
function checkoutOf(repository: Repository, file: string): Repository | undefined {
  if (pathInRepository(repository, file)) return repository;
  const other = existsSync(dirname(file)) ? findRepository(dirname(file)) : undefined;
  return other?.commonDir === repository.commonDir ? other : undefined;
}

/** The value that a command pipes into `secret set` can have any shape, and stand anywhere in it. */
function withoutTypedSecret(command: string): string {
  const [words] = STORES_A_SECRET.exec(command) ?? [];
  return words ? `… ${words} …` : command;
}

/** Later lines of a command often hold a file's content, which is not recorded. */
export function safeLine(text: string, env: Env): string {
  const [line = '', ...more] = redact(text.trim(), env).split('\n', 2);
  const cut = more.length > 0 || line.length > MAX_CHARACTERS ? ' …' : '';
  return line.slice(0, MAX_CHARACTERS).replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, ' ') + cut;
}

/** Cut after it is redacted, since half of a secret would not be recognised. */
function safeText(text: string, env: Env): string {
  const safe = redact(text.slice(0, 10 * MAX_TEXT), env).trimEnd();
  return safe.length > MAX_TEXT ? `${safe.slice(0, MAX_TEXT).toWellFormed()} …` : safe;
}
