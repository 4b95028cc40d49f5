import { yamlValue } from '@yurtle-kanban/yurtle';
import * as z from 'zod/mini';
import { CONTROL_FILE } from '../../config/files.ts';
import type { Control } from '../../config/model.ts';
import { readControl } from '../../load/control.ts';
import { cleanText, filledText } from '../../operations/input.ts';
import { type Context, defineOperation, type FileChange, textFile } from '../../operations/operation.ts';
import { formatTime } from '../../time.ts';

/** Stops everyone from starting work. Halting again replaces the reason. */
export const haltBoard = defineOperation({
  input: z.strictObject({ reason: filledText }),
  plan: (context, { reason }) => ({
    files: [controlFile(context, 'halt', reason)],
    message: `Halt the board (${context.actor.name})`,
    summary: 'Halted the board',
    events: [{ type: 'board.halted', item: null }],
  }),
});

export const resumeBoard = defineOperation({
  input: z.strictObject({ reason: z.optional(filledText) }),
  plan(context, { reason }) {
    if (readControl(context.board.snapshot.read(CONTROL_FILE)).mode === 'running') {
      return { files: [], message: '', summary: 'The board is already running' };
    }
    return {
      files: [controlFile(context, 'running', reason)],
      message: `Resume the board (${context.actor.name})`,
      summary: 'Resumed the board',
      events: [{ type: 'board.resumed', item: null }],
    };
  },
});

function controlFile({ actor, now }: Context, mode: Control['mode'], reason: string | undefined): FileChange {
  const fields = { mode, reason: reason ? cleanText(reason) : null, by: actor.name, at: { quoted: formatTime(now) } };
  const lines = Object.entries(fields).map(([key, value]) => `${key}: ${yamlValue(value)}\n`);
  return textFile(CONTROL_FILE, lines.join(''));
}
