// Every agent reads these in each session, so they name the keys that matter and allow the rest.
import { filledText } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { described, option } from './tool.ts';

export const DEFAULT_LIMIT = 50;

export const texts = z.array(z.string());
export const optionalText = z.optional(z.string());
export const anyObject = z.record(z.string(), z.unknown());

export const itemId = described(filledText, 'Such as FEAT-012');
export const agent = option(z.string(), 'Your name, the same in every call');

export const rowCount = z.int().check(z.gte(1), z.lte(1000));

export const pageInput = {
  limit: option(rowCount, `Rows; ${DEFAULT_LIMIT} by default`),
  cursor: option(z.string(), 'From the page before'),
};

export const itemPageInput = { ...pageInput, full: option(z.boolean(), 'Include long descriptions and comments') };

export const writeInput = { agent, push: option(z.boolean(), "Write to the remote's board, for all to see") };

export const item = z.looseObject({ id: z.string(), title: z.string(), status: z.string() });

export const pageOutput = { count: z.number(), total: z.number(), cursor: z.nullable(z.string()) };

export const writeOutput = { success: z.boolean(), message: z.string(), item, pushed: z.boolean() };
