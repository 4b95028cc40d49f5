import { createHmac } from 'node:crypto';
import { type HookAction, KanbanError } from '@yurtle-kanban/board';
import type { HookPayload } from '@yurtle-kanban/board/process';
import type { Environment } from '@yurtle-kanban/store';
import { fetchWith } from '../network/fetch.ts';

const DEFAULT_KEY_VARIABLE = 'YURTLE_WEBHOOK_SECRET';

/** Posts the payload as JSON, signed when there is a key. Messages name only the host, since a URL may hold a token. */
export async function postWebhook(
  { url, secretVariable, timeoutSeconds }: Extract<HookAction, { type: 'webhook' }>,
  payload: HookPayload,
  env: Environment,
): Promise<void> {
  const key = env[secretVariable ?? DEFAULT_KEY_VARIABLE];
  if (secretVariable && !key) throw new Error(`${secretVariable} is not set, so the request cannot be signed`);
  const body = JSON.stringify(payload);
  const headers = {
    'content-type': 'application/json',
    'x-yurtle-event': payload.event,
    ...(key && { 'x-yurtle-signature-256': `sha256=${createHmac('sha256', key).update(body).digest('hex')}` }),
  };
  const { host } = new URL(url);
  const response = await fetchWith(env)(url, {
    method: 'POST',
    headers,
    body,
    redirect: 'manual',
    signal: AbortSignal.timeout(timeoutSeconds * 1000),
  }).catch((cause: Error) => {
    if (cause instanceof KanbanError) throw cause;
    throw new Error(
      cause.name === 'TimeoutError' ? `${host} did not answer in ${timeoutSeconds} s` : `${host} cannot be reached`,
      { cause },
    );
  });
  await response.body?.cancel();
  if (!response.ok) throw new Error(`${host} answered ${response.status}`);
}
