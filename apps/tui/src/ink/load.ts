import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { draw } from './draw.ts';

/**
 * Ink awaits at its top level, so `draw.ts` is an ES module bundle of its own. The command line's chunks cannot call
 * `import()`, but the file beside that bundle can, since Node itself loads it.
 */
export async function loadInk(): Promise<typeof draw> {
  const loader = join(import.meta.dirname, 'ink/load.cjs');
  return (await createRequire(loader)(loader)()).draw;
}
