import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import * as API from '../index.ts';
import { inTime } from './in-time.ts';

type Import = (url: string) => Promise<Record<string, unknown>>;

const API_KEY = 'yurtle-kanban/plugin';
const API_MODULE = `export const { ${Object.keys(API)} } = globalThis[Symbol.for('${API_KEY}')];`;

/**
 * A plugin gets the API of the program that runs it, which may be installed far from the project. And its files carry
 * their hash in their URLs, so that a server runs the version that is trusted now.
 */
const HOOKS = `export function resolve(specifier, context, next) {
  if (specifier === '${API_KEY}') return { url: ${JSON.stringify(dataUrl(API_MODULE))}, shortCircuit: true };
  const version = /\\?kanban-plugin=\\w+$/.exec(context.parentURL ?? '')?.[0];
  const isOwn = version && /^\\.\\.?\\/[^?#]*$/.test(specifier) && ![...context.conditions].includes('require');
  return next(isOwn ? specifier + version : specifier, context);
}`;

let importer: Promise<Import> | undefined;

/** Runs a plugin's module, and gives its default export. Only for files that are trusted. */
export async function importPlugin(entry: string, hash: string): Promise<unknown> {
  importer ??= hookedImport();
  const load = await importer;
  return (await inTime('Its module', load(`${pathToFileURL(entry)}?kanban-plugin=${hash.slice(0, 16)}`))).default;
}

async function hookedImport(): Promise<Import> {
  // The command line's chunks cannot call `import()`, but a module that Node itself compiles can.
  const helper = new Module(import.meta.filename) as Module & { _compile(code: string, file: string): void };
  helper._compile('module.exports = (url) => import(url)', `${import.meta.filename}.cjs`);
  const load: Import = helper.exports;
  Object.assign(globalThis, { [Symbol.for(API_KEY)]: API });
  const { registerHooks } = Module as { registerHooks?(hooks: object): void };
  if (registerHooks) registerHooks(await load(dataUrl(HOOKS)));
  else Module.register(dataUrl(HOOKS));
  return load;
}

function dataUrl(code: string): string {
  return `data:text/javascript,${encodeURIComponent(code)}`;
}
