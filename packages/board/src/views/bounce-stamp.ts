import type { Board } from '../board.ts';
import { fieldText } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import type { Finding } from '../snapshot.ts';
import { parseTime } from '../time.ts';

const STAMP: Record<string, (value: unknown, text: string) => boolean> = {
  bounce_sha: (_, text) => /^[0-9a-f]{64}$/.test(text),
  bounced_by: (value, text) => typeof value !== 'object' && text.trim() !== '',
  bounced_at: (_, text) => parseTime(text) !== null && /\d:\d\d.*(Z|[+-]\d\d(:?\d\d)?)$/i.test(text.trim()),
  bounces: (_, text) => /^[1-9]\d*$/.test(text),
};

export function* checkBounceStamp(board: Board, item: Item): Iterable<Finding> {
  if (!Object.keys(STAMP).some((key) => key in item.metadata)) return;
  // A key without a value is not in the metadata.
  const [frontmatter = ''] = board.readText(item).split(/(?<=[\r\n])---/, 1);
  for (const [key, isValid] of Object.entries(STAMP)) {
    const value = item.metadata[key];
    const isWritten = key in item.metadata || new RegExp(`^["']?${key}["']?[ \\t]*:`, 'm').test(frontmatter);
    if (isWritten && !isValid(value, fieldText(value) ?? '')) {
      yield { type: 'malformed_bounce_stamp', key, message: `\`${key}\` is not as bounce writes it. Remove the line` };
    }
  }
}
