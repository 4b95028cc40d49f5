import { CONTROL_FILE } from '../config/files.ts';
import type { Control } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { Setting } from './setting.ts';

const NO_DETAILS = { reason: null, by: null, at: null };

/** No file means running. One that cannot be understood means halted, since someone may have meant to stop work. */
export function readControl(bytes: Uint8Array | undefined): Control {
  if (!bytes) return { mode: 'running', ...NO_DETAILS };
  try {
    const root = Setting.parse(CONTROL_FILE, bytes, []);
    const text = (key: string): string | null => root.get(key).text() ?? null;
    const mode = text('mode');
    if (mode !== 'halt' && mode !== 'running') throw root.get('mode').expected('halt or running');
    return { mode, reason: text('reason'), by: text('by'), at: text('at') };
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    return { mode: 'halt', ...NO_DETAILS, error: error.message };
  }
}
