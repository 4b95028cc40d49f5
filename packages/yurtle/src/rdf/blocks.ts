import type { Quad } from '@rdfjs/types';
import { type Finding, warning, YurtleError } from '../text/faults.ts';
import { toLf } from '../text/lines.ts';
import type { Outline } from '../text/outline.ts';
import type { Fence } from '../text/scan.ts';
import { PREFIXES } from '../text/turtle-encoder.ts';
import type { HistoryEntry } from '../text/values.ts';
import { CONFLICT_MARKER } from '../yaml/frontmatter.ts';
import { historyOf, salvageHistory } from './history.ts';
import { isKeyValueBlock, readKeyValueBlock } from './key-value-block.ts';
import { readTableBlock } from './table-block.ts';
import { TOO_MANY_TRIPLES, type TurtleReader } from './turtle-reader.ts';

export interface Blocks {
  quads: Quad[];
  history: HistoryEntry[];
  findings: Finding[];
}

/** Reads every data block. One that cannot be read gives a warning and leaves the others alone. */
export function readBlocks(text: string, parts: Outline, reader: TurtleReader): Blocks {
  const findings: Finding[] = [];
  const historyBlocks = new Set(parts.history);
  const read = parts.blocks.map((block) => {
    const content = contentOf(text, block);
    const isHistory = historyBlocks.has(block);
    let quads: Quad[];
    try {
      quads = reader.whole(() => readBlock(content, block.info, reader));
    } catch (error) {
      if (!(error instanceof YurtleError)) throw error;
      const isTooLarge = error.message === TOO_MANY_TRIPLES;
      const salvages = isHistory && !isTooLarge;
      const effect = salvages ? 'History entries that cannot be read are left out.' : 'The block is left out.';
      findings.push(
        warning(
          isTooLarge ? 'too_many_triples' : 'bad_block',
          block.line + (error.line ?? 1),
          `${error.message} ${effect}`,
        ),
      );
      quads = salvages ? salvageHistory(content, reader) : [];
    }
    const entries = isHistory || block.start < parts.main.end ? historyOf(quads, reader.self) : [];
    if (entries.includes(undefined)) {
      findings.push(warning('bad_block', block.line, 'A history entry is left out. Give it a kb:status and a kb:at.'));
    }
    if (isHistory && quads.length > 0 && entries.length === 0) {
      findings.push(
        warning('bad_block', block.line, `The history is left out. Its kb: prefix must be <${PREFIXES.kb}>.`),
      );
    }
    return { quads, history: entries.filter((entry) => entry !== undefined) };
  });
  return { quads: read.flatMap(({ quads }) => quads), history: read.flatMap(({ history }) => history), findings };
}

export function contentOf(text: string, { content }: Fence): string {
  return toLf(text.slice(content.start, content.end));
}

export function isTurtleBlock(content: string, info: string): boolean {
  return info === 'turtle' || (info === 'yurtle' && !isKeyValueBlock(content));
}

function readBlock(content: string, info: string, reader: TurtleReader): Quad[] {
  const conflictAt = content.search(CONFLICT_MARKER);
  if (conflictAt >= 0) {
    const line = content.slice(0, conflictAt).split('\n').length;
    throw new YurtleError('The block has a merge conflict. Keep one side and delete the marker lines.', { line });
  }
  if (isTurtleBlock(content, info)) return reader.read(content);
  if (info !== 'yurtle') return readTableBlock(content, reader);
  return readKeyValueBlock(content, reader).map((quad) => reader.counted(quad));
}
