import { yamlValue } from '@yurtle-kanban/yurtle';
import { NOT_FOR_AGENTS, optional, REASON_FILE, required, TEXT } from '../../catalogue/index.ts';
import { CONTROL_FILE } from '../../config/files.ts';
import type { Control } from '../../config/model.ts';
import { readControl } from '../../load/control.ts';
import { cleanText } from '../../operations/clean.ts';
import { type Context, type FileChange, textFile } from '../../operations/operation.ts';
import { defineWrite } from '../../operations/write.ts';
import { formatTime } from '../../time.ts';

/** Stops everyone from starting work. Halting again replaces the reason. */
export const haltBoard = defineWrite({
  description: 'Stop everyone from starting work',
  examples: ['control halt --reason "Release freeze"'],
  params: { reason: required(TEXT, 'Why', REASON_FILE) },
  recording: 'shared',
  plan: (context, { reason }) => ({
    files: [controlFile(context, 'halt', reason)],
    message: `Halt the board (${context.actor.name})`,
    summary: 'Halted the board',
    events: [{ type: 'board.halted', item: null }],
  }),
});

export const resumeBoard = defineWrite({
  description: 'Let work start again',
  examples: ['control resume'],
  params: { reason: optional(TEXT, 'Why', REASON_FILE) },
  recording: 'shared',
  withheld: NOT_FOR_AGENTS,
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
