export const WORKSPACE_SCOPE = '@yurtle-kanban/';

/** Holds for formatted sources and tsc's output: a statement starts its line, and a list of names ends with `} from`. */
const SPECIFIER = /(^(?:import |export |\})(?:[^'"\n]* from )?['"]|\bimport\(['"])([^'"\n]+)(?=['"])/gm;

export function replaceSpecifiers(code: string, replace: (specifier: string) => string): string {
  return code.replace(SPECIFIER, (_match, opening: string, specifier: string) => opening + replace(specifier));
}

/** `zod/mini` gives `zod`, and `@a/b/c` gives `@a/b`. */
export function libraryOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
