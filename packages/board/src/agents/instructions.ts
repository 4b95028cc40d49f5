import type { HostName } from '../hosts/index.ts';
import type { Drafts } from './drafts.ts';
import { HOSTS } from './hosts.ts';
import { valueAt } from './json-edits.ts';
import { withBlock } from './marked-block.ts';

const SHARED_FILE = 'AGENTS.md';
const IMPORT = `@${SHARED_FILE}`;

/** `chosen` takes the place of both AGENTS.md and CLAUDE.md. */
export function addInstructions(drafts: Drafts, hosts: readonly HostName[], block: string, chosen?: string): void {
  const isPair = (path: string): boolean => path === SHARED_FILE || path === HOSTS.claude.instructions;
  const paths = hosts.flatMap((host) => filesOf(drafts, host)).map((path) => (chosen && isPair(path) ? chosen : path));
  for (const path of new Set(paths)) drafts.edit(path, (text) => withBlock(text, block));
  // Not every Claude Code reads AGENTS.md by itself, and none does beside a CLAUDE.md that lacks this line.
  if (hosts.includes('claude') && !chosen && !drafts.has(HOSTS.claude.instructions))
    drafts.edit(HOSTS.claude.instructions, (text) => withBlock(text, IMPORT));
}

/** The files in which a host is to find the block. */
export function filesOf(drafts: Drafts, host: HostName): string[] {
  const own = HOSTS[host].instructions;
  if (/^@(\.\/)?AGENTS\.md\b/m.test(drafts.read(own))) return [SHARED_FILE];
  if (host === 'claude') return drafts.has(own) ? [SHARED_FILE, own].filter((path) => drafts.has(path)) : [SHARED_FILE];
  if (host !== 'gemini') return [own];
  const named = [geminiFileNames(drafts) ?? own].flat();
  const isInProject = (name: unknown): name is string => /^\w[\w.-]*\.md$/.test(String(name));
  return [[SHARED_FILE, own].find((name) => named.includes(name)) ?? named.find(isInProject) ?? own];
}

function geminiFileNames(drafts: Drafts): unknown {
  const settings = drafts.read(HOSTS.gemini.parts[0].paths[0]);
  return settings.includes('"fileName"') ? valueAt(settings, ['context', 'fileName']) : undefined;
}
