import type { RolldownOutput } from 'rolldown';

/** The files that went into a bundle, with forward slashes. */
export function bundledFiles({ output }: RolldownOutput): string[] {
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds.map((id) => id.replaceAll('\\', '/')) : []));
}
