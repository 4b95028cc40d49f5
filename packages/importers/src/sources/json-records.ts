import { isObject, KanbanError } from '@yurtle-kanban/board';
import type { SkippedRecord, TrackerRecord } from '../record.ts';
import { FieldReader } from './field-reader.ts';

/** Reads each object of a JSON list, of JSON Lines, or of several lists on a line each. */
export function readJsonRecords(
  text: string,
  read: (fields: FieldReader, place: string) => TrackerRecord | SkippedRecord,
): (TrackerRecord | SkippedRecord)[] {
  return jsonEntries(text).map(({ value, place }) =>
    isObject(value) ? read(new FieldReader(value), place) : { place, reason: 'It is not a JSON object' },
  );
}

function jsonEntries(text: string): { value: unknown; place: string }[] {
  const lines = text.split('\n');
  const first = lines.find((line) => line.trim() !== '')?.trim() ?? '';
  const isOnePerLine = /^(?:\{.*\}|\[.*\])$/s.test(first);
  if (!isOnePerLine && first) {
    return [parseJson(text, 'The file')].flat(2).map((value, index) => ({ value, place: `entry ${index + 1}` }));
  }
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const value = parseJson(line, `Line ${index + 1}`);
    if (!Array.isArray(value)) return { value, place: `line ${index + 1}` };
    return value.flat().map((entry, position) => ({ value: entry, place: `line ${index + 1}, entry ${position + 1}` }));
  });
}

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new KanbanError('invalid_input', `${subject} is not valid JSON: ${(cause as SyntaxError).message}`, {
      hint: /^(?:<{7}|={7})/m.test(text) ? 'Resolve its merge conflict first.' : 'Mend it, or export it again.',
      cause,
    });
  }
}
