// Node's own loaders compile every file on every run, which takes longer than most commands do. So the command line is
// bundled as CommonJS chunks, and these few lines load them with the code that V8 compiled last time.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { CodeCache } from './code-cache.ts';

/** These keep their compiled code apart. What all commands have compiled takes twice as long to load. */
const QUICKEST = ['show', 'prime', 'next', 'board', 'list'];

export function launch(): void {
  // On Node 20 a command often ends before V8 has optimised its loops, and pays for the attempt. Less inlining shortens that.
  if (process.version.startsWith('v20.')) setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  const [command = ''] = process.argv.slice(2);
  const folder = import.meta.dirname;
  const cache = new CodeCache(folder, QUICKEST.includes(command) ? command : 'shared');
  const requireLibrary = createRequire(import.meta.url);
  const modules = new Map<string, { exports: unknown }>();

  const require = (specifier: string): unknown =>
    specifier.startsWith('./') ? chunk(basename(specifier)).exports : requireLibrary(specifier);

  function chunk(name: string): { exports: unknown } {
    const loaded = modules.get(name);
    if (loaded) return loaded;
    const module = { exports: {} };
    modules.set(name, module);
    const file = join(folder, name);
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
    cache.compile(file, source).runInThisContext()(module.exports, require, module, file, folder);
    return module;
  }

  process.on('exit', () => cache.save());
  chunk(programFor(process.argv.slice(2)));
}

function programFor(args: string[]): string {
  return args[0] === 'worklog' && args[1] === 'record' && !args.includes('--help') ? 'record.cjs' : 'bin.cjs';
}
