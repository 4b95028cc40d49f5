import {
  type CommentInput,
  type CreateInput,
  type ItemWriteResult,
  KanbanError,
  type MoveInput,
  type RankInput,
  type UpdateInput,
  writeJson,
} from '@yurtle-kanban/core';
import { type Handler, Hono } from 'hono';
import type { Backend, WritePolicy } from '../app.ts';
import type { WriteAnswer } from '../contract.ts';
import { HttpError } from '../http/errors.ts';
import { readInput } from '../http/input.ts';
import { withWarnings } from '../http/warnings.ts';

interface TickInput {
  checked: unknown;
  expectedHash?: string;
}

/** Who acts and how a change is recorded is for whoever started the server to say. */
const SERVER_OPTIONS = ['agent', 'commit', 'push', 'message', 'dryRun'];

export function writeRoutes({ service, policy }: Backend): Hono {
  const options = { commit: policy.commit, push: policy.push };
  const create = write<CreateInput>(policy, (_, input) => service.createItem(input, options), 201);
  const update = write<UpdateInput>(policy, (id, input) => service.updateItem(id, input, options));
  const move = write<MoveInput>(policy, (id, input) => service.moveItem(id, input.status, { ...input, ...options }));
  const rank = write<RankInput>(policy, (id, input) => service.rankItem(id, input.rank, { ...input, ...options }));
  const comment = write<CommentInput>(policy, (id, input) =>
    service.addComment(id, input.text, { ...input, ...options }),
  );
  const tick = write<TickInput>(policy, (id, { checked, ...input }, number) => {
    if (typeof checked !== 'boolean') throw new KanbanError('invalid_input', 'Send checked as true or false');
    return service.process[checked ? 'check' : 'uncheck'](id, Number(number), { ...input, ...options });
  });
  return new Hono()
    .post('/', create)
    .patch('/:id', update)
    .post('/:id/move', move)
    .post('/:id/rank', rank)
    .post('/:id/comments', comment)
    .put('/:id/criteria/:number', tick);
}

function write<Input extends object>(
  { readOnly }: WritePolicy,
  call: (id: string, input: Input, number: string | undefined) => Promise<ItemWriteResult<unknown>>,
  status: 200 | 201 = 200,
): Handler {
  return async (c) => {
    if (readOnly) throw new HttpError(403, 'refused', 'This board is served read-only');
    const input = await readInput<Input>(c.req);
    const option = SERVER_OPTIONS.find((name) => name in input);
    if (option) throw new KanbanError('invalid_input', `Unknown input: ${option}`);
    const [result, warnings] = await withWarnings(() => call(c.req.param('id') ?? '', input, c.req.param('number')));
    const answer: WriteAnswer = { ...writeJson(result), hash: result.item.hash, warnings };
    return c.json(answer, status);
  };
}
