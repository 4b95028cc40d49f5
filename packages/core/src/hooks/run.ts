import { AsyncLocalStorage } from 'node:async_hooks';
import { type BoardEvent, extraColumns, type HookAction } from '@yurtle-kanban/board';
import { createItem } from '@yurtle-kanban/board/operations';
import {
  fillLogPath,
  fillSubject,
  fillText,
  type HookPayload,
  hookPayload,
  hooksFor,
  needsTrust,
  shellInvocation,
} from '@yurtle-kanban/board/process';
import { environmentWith } from '@yurtle-kanban/secrets/environment';
import type { BoardStore } from '@yurtle-kanban/store';
import { asKanbanError } from '@yurtle-kanban/store';
import { appendLog } from './log.ts';
import { runShell } from './shell.ts';
import { hookStatus } from './trust.ts';
import { postWebhook } from './webhook.ts';

const MAX_DEPTH = 3;

/** How many hooks led to the present one. A shell hook passes it on in YURTLE_HOOK_DEPTH. */
const nesting = new AsyncLocalStorage<number>();

/** Runs the actions for an event in order. One that fails warns, and the rest still run. */
export async function runHooks(store: BoardStore, event: BoardEvent): Promise<void> {
  const payload = hookPayload(event);
  if (!payload) return;
  const { hooks, blocked } = await hookStatus(store);
  const columns = payload.new_column && hooks.length > 0 ? (await store.config()).boards.flatMap(extraColumns) : [];
  const actions = hooksFor(hooks, payload, columns).flatMap((hook) => hook.actions);
  const depth = (nesting.getStore() ?? (Number(store.env.YURTLE_HOOK_DEPTH) || 0)) + 1;
  if (actions.length > 0 && depth > MAX_DEPTH)
    return store.warn(`Hooks nest at most ${MAX_DEPTH} deep, so ${payload.event} of ${payload.item_id} ran none`);

  for (const action of actions) {
    const name = `The ${action.type === 'plugin' ? action.name : action.type} hook for ${payload.event}`;
    try {
      if (blocked && needsTrust(action))
        store.warn(`${name} is skipped until this clone trusts it. Read it, then run: yurtle-kanban hooks trust`);
      else await nesting.run(depth, () => runAction(store, action, payload, event.actor, depth));
    } catch (error) {
      store.warn(`${name} failed: ${(asKanbanError(error) ?? (error as Error)).message}`);
    }
  }
}

async function runAction(
  store: BoardStore,
  action: HookAction,
  payload: HookPayload,
  actor: string,
  depth: number,
): Promise<unknown> {
  const given = await environmentWith(store, needsTrust(action) ? action.secrets : []);
  const publish = async (subject: string, message: object): Promise<void> =>
    (await import('./nats.ts')).publish(given.NATS_URL, subject, message);
  switch (action.type) {
    case 'log':
      return appendLog(store.project.root, fillLogPath(action.path, payload), JSON.stringify(payload));
    case 'shell': {
      const { command, env } = shellInvocation(action.command, payload);
      return runShell(
        command,
        store.project.root,
        { ...given, ...env, YURTLE_HOOK_DEPTH: String(depth) },
        action.timeoutSeconds,
      );
    }
    case 'create_item': {
      const input = {
        type: fillText(action.itemType, payload),
        title: fillText(action.title, payload),
        priority: action.priority,
        tags: action.tags,
      };
      return store.write(createItem, input, {
        agent: actor,
        entry: 'create',
        push: (await store.config()).sync.ownBranch !== null,
      });
    }
    case 'nats_publish':
      return publish(fillSubject(action.subject, payload), payload);
    case 'notify': {
      const [group, message] = [fillSubject(action.channel, payload), fillText(action.message, payload)];
      return publish(`ship.channel.${group}`, {
        type: 'channel_message',
        group,
        from: 'kanban-hooks',
        fromId: 'yurtle-kanban',
        message,
        timestamp: payload.timestamp,
      });
    }
    case 'plugin':
      return (await import('../plugins/events.ts')).runPluginAction(store, action, { ...payload }, actor);
    case 'webhook':
      return postWebhook(action, payload, given);
  }
}
