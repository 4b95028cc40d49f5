import {
  ANY_TEXT,
  COUNT,
  FLAG,
  ID,
  optional,
  repeated,
  required,
  resolutionChoices,
  statusChoices,
  takeOverParam,
} from '@yurtle-kanban/board/catalogue';
import { KanbanError, type KanbanService, type RunOptions } from '@yurtle-kanban/core';
import { offeredOnly } from '@yurtle-kanban/core/catalogue';
import type { Arguments } from '../arguments.ts';
import { ITEM_ID, writeInput } from '../schemas.ts';
import { allBut, defineTool } from '../tool.ts';
import { whatChanged, withoutEmpty } from './answers.ts';
import { claim } from './writes.ts';

export const updateItem = defineTool({
  name: 'kanban_update_item',
  title: 'Record progress',
  description:
    'Tick criteria, comment, move and edit an item in one call, all or none. Give several IDs with commas to move them all. A description or a list is replaced whole, so read it first.',
  effect: 'changes',
  entry: 'update',
  alsoRuns: ['move', 'comment', 'check'],
  spellings: { ...ITEM_ID, status: 'new_status' },
  unlisted: allBut('title', 'priority', 'assignee', 'description', 'dependsOn', 'set'),
  own: {
    id: required(ID, 'Such as FEAT-012'),
    check: optional(repeated(COUNT), 'Criteria to tick, by number'),
    comment: optional(ANY_TEXT, 'Progress, decisions, findings'),
    status: optional(ANY_TEXT, 'Where it moves', { schemaFor: statusChoices }),
    resolution: optional(ANY_TEXT, 'How it ended', { schemaFor: resolutionChoices }),
    supersededBy: optional(ID, 'For superseded or duplicate'),
    selfReviewed: optional(FLAG, 'For a gate that asks'),
    takeOver: takeOverParam("Move someone else's work"),
    claimNext: optional(FLAG, 'Then claim the best ready item, and give it as `next`'),
    ...writeInput,
  },
  async run(call, { agent, push, claimNext, id, check = [], comment, ...given }) {
    const { status, resolution, supersededBy, selfReviewed, takeOver, ...fields } = given;
    const move = withoutEmpty({ status, resolution, supersededBy, selfReviewed, takeOver });
    if (!status && Object.values(move).some(Boolean))
      throw new KanbanError('invalid_input', 'resolution, superseded_by, self_reviewed and take_over need new_status');
    if (claimNext && !agent && !call.hasAgent)
      throw new KanbanError('invalid_input', "claim_next needs the argument 'agent'", { hint: 'Nothing was changed.' });
    const text = comment?.trim() ? comment : undefined;
    const edits = Object.keys(fields).length > 0 ? [{ do: 'update', ...fields }] : [];
    const progress = status
      ? [{ do: 'move', ...withoutEmpty({ ...move, check, comment: text }) }]
      : [...check.map((number) => ({ do: 'check', number })), ...(text ? [{ do: 'comment', text }] : [])];
    const plan = [...edits, ...progress].map((entry) => ({ ...entry, id }));
    const changed = await asOneWrite(call.service, plan, { agent, push, mayRun: offeredOnly('mcp') });
    return claimNext ? { ...changed, next: await claim.run(call, { agent }).catch(asRefusal) } : changed;
  },
});

async function asOneWrite(service: KanbanService, plan: Arguments[], options: RunOptions): Promise<Arguments> {
  const [{ do: name, ...input } = {}, ...others] = plan;
  if (!name) throw new KanbanError('invalid_input', 'Give `check`, `comment`, `new_status` or a field to change');
  if (others.length === 0) {
    const json = (await (await service.run(name as 'update', input, options)).json()) as Arguments;
    return whatChanged(json.messages ? { ...json, item: null, messages: null } : json);
  }
  const { answer, json } = await service.run('apply', { plan }, options);
  const message = answer.data.results.map((result) => result.message).join('. ');
  return whatChanged({ ...((await json()) as Arguments), message, results: null });
}

/** The write before it stands, so a refused claim is no error of the call. */
function asRefusal(error: unknown): object {
  if (error instanceof KanbanError) return { error: error.message, code: error.code };
  throw error;
}
