import { join, resolve } from 'node:path';
import { findRepository, pathInRepository } from '@yurtle-kanban/git/locate';
import { currentBranch } from '@yurtle-kanban/git/read';
import { appendEvent, isOn } from './events.ts';
import { deedsOf, folderOfEvent } from './hosts.ts';
import { type Env, redact } from './redact.ts';

const MAX_EVENT_BYTES = 16 * 2 ** 20;
const MAX_CHARACTERS = 500;

/** Notes one hook event. It never fails and prints nothing, since a host acts on both. */
export async function record(stdin: AsyncIterable<Uint8Array>, cwd: string, env: Env): Promise<void> {
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of stdin) {
      size += chunk.length;
      if (size <= MAX_EVENT_BYTES) chunks.push(chunk);
    }
    if (size <= MAX_EVENT_BYTES) note(JSON.parse(new TextDecoder().decode(Buffer.concat(chunks))), cwd, env);
  } catch {
    // A lost event is better than a stopped agent.
  }
}

function note(event: Record<string, unknown>, cwd: string, env: Env): void {
  const folder = resolve(cwd, folderOfEvent(event) ?? '.');
  const repository = findRepository(folder);
  const stateFolder = repository && join(repository.commonDir, 'yurtle-kanban');
  if (!stateFolder || !isOn(stateFolder)) return;
  const clues = { agent: env.YURTLE_AGENT, item: env.YURTLE_ITEM, branch: currentBranch(repository) };
  for (const { kind, what } of deedsOf(event)) {
    const text = kind === 'ran' ? what : pathInRepository(repository, resolve(folder, what));
    if (!text) continue;
    // Later lines of a command often hold a file's content, which is not recorded.
    const [line = '', ...more] = redact(text.trim(), env).split('\n', 2);
    const cut = more.length > 0 || line.length > MAX_CHARACTERS ? ' …' : '';
    const safe = line.slice(0, MAX_CHARACTERS).replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, ' ') + cut;
    appendEvent(stateFolder, { at: new Date().toISOString(), ...clues, kind, what: safe });
  }
}
