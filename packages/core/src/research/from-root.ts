import { relative, resolve } from 'node:path';

/** A relative path starts at the project's root. */
export function fromRoot(root: string, path: string | undefined): string | undefined {
  return path && (relative(root, resolve(root, path)).replaceAll('\\', '/') || '.');
}
