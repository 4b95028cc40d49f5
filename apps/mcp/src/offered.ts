import { LEAN_TOOLS } from './lean/index.ts';
import type { Session } from './session.ts';
import type { Tool } from './tool.ts';
import { TOOLS } from './tools/index.ts';

export function offeredTools({ isLean }: Pick<Session, 'isLean'>): readonly Tool[] {
  return isLean ? LEAN_TOOLS : TOOLS;
}
