import type { KanbanService } from '@yurtle-kanban/core';
import * as z from 'zod/mini';

type Shape = z.core.$ZodShape;

export interface Tool<Input extends Shape = Shape> {
  name: string;
  title: string;
  description: string;
  /** `adds` never removes or replaces anything, and `changes` may. */
  effect: 'reads' | 'adds' | 'changes';
  /** For a write: making the same call again has no further effect. */
  idempotent?: true;
  /** Agents often share one git user, so that name cannot tell them apart. */
  needsAgent?: true;
  input: Input;
  output: Shape;
  run(service: KanbanService, args: z.output<z.ZodMiniObject<Input>>, signal: AbortSignal): Promise<object>;
}

export function defineTool<Input extends Shape>(tool: Tool<Input>): Tool<Input> {
  return tool;
}

export function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  return schema.check(z.describe(description));
}

/** An optional argument with a description. */
export function option<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> {
  return z.optional(described(schema, description));
}
