import type { Tool } from '../tool.ts';
import { apply } from './apply.ts';
import { claim, release } from './claims.ts';
import { createItem } from './create-item.ts';
import { addComment, moveItem, updateItem } from './edits.ts';
import { getBoard } from './get-board.ts';
import { getItem } from './get-item.ts';
import { getBlocked, getMyItems, listItems } from './lists.ts';
import { nextId } from './next-id.ts';
import { prime } from './prime.ts';
import { query } from './query.ts';
import { recordResearch, research } from './research.ts';
import { run } from './run.ts';
import { similar } from './similar.ts';
import { suggestNext } from './suggest-next.ts';

/** Each tool costs every agent context, so a new ability is better an argument than a tool. */
export const TOOLS: readonly Tool[] = [
  listItems,
  getItem,
  createItem,
  moveItem,
  getBoard,
  getMyItems,
  getBlocked,
  suggestNext,
  addComment,
  updateItem,
  nextId,
  query,
  claim,
  release,
  similar,
  research,
  recordResearch,
  apply,
  run,
  prime,
];
