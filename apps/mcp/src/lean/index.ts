import type { Tool } from '../tool.ts';
import { prime } from '../tools/prime.ts';
import { createItem } from './create.ts';
import { getItem, listItems } from './reads.ts';
import { updateItem } from './update.ts';
import { claim, release, run } from './writes.ts';

/** At most 8, in 8 KB. They have no output schemas, so each answer travels once. */
export const LEAN_TOOLS: readonly Tool[] = [
  { ...prime, output: undefined },
  listItems,
  getItem,
  createItem,
  claim,
  updateItem,
  release,
  run,
];
