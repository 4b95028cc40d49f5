// The kinds of things that `agents install` puts into a host's files. Each can be taken out again.
import type { HostName } from '../hosts/index.ts';
import { type JsonPath, refusal, valueAt, withEntry, withMember, without } from './json-edits.ts';
import { hookCommand, type Setting, serverCommand } from './launcher.ts';
import { IN_TOML, withBlock, withoutBlock } from './marked-block.ts';

export interface Wiring extends Setting {
  host: HostName;
  worklog: boolean;
}

/** A missing file reads as empty, and one that is left empty is removed. */
export interface Part {
  /** The first of these that exists, else the first. */
  paths: readonly [string, ...string[]];
  add(text: string, wiring: Wiring): string;
  remove(text: string): string;
}

const NAME = 'yurtle-kanban';
/** A hook may name the bin, or `cli.js`, which loads it. */
const OUR_HOOK =
  /^(?:yurtle-kanban|node "[^"]*\/yurtle-kanban\/dist\/cli\.c?js") (prime|worklog record) --host \w+[\w -]*$/;
/** Codex hands a server only the variables that are named. */
const VARIABLES = ['YURTLE_AGENT', 'YURTLE_ITEM', 'YURTLE_SERVER', 'YURTLE_TOKEN'];

const commandAndArguments = ([command, ...args]: string[]): object => ({ command, args });

export function jsonServer(paths: Part['paths'], key: string, entry = commandAndArguments): Part {
  return {
    paths,
    add: (text, wiring) => withMember(text, [key, NAME], entry(serverCommand(wiring))),
    remove: (text) => without(text, [key, NAME]),
  };
}

export function tomlServer(path: string): Part {
  return {
    paths: [path],
    add(text, wiring) {
      if (/^\s*(?:\[\s*)?(?:mcp_servers\s*\.\s*)?["']?yurtle-kanban["']?\s*[.=\]]/m.test(text)) return text;
      if (/^\s*mcp_servers\s*=/m.test(text))
        throw refusal('mcp_servers should be written as [mcp_servers.NAME] tables');
      const [command, ...args] = serverCommand(wiring);
      const values = Object.entries({ command, args, env_vars: VARIABLES });
      const lines = values.map(([key, value]) => `${key} = ${JSON.stringify(value).replaceAll('","', '", "')}`);
      return withBlock(text, [`[mcp_servers.${NAME}]`, ...lines].join('\n'), IN_TOML);
    },
    remove: (text) => withoutBlock(text, IN_TOML),
  };
}

interface HookFile {
  /** The event whose answer enters a new context. */
  primes: string;
  /** The events that the worklog hears. */
  records: readonly string[];
  entry(command: string, event: string): object;
  /** How a hook names the project's folder, where the host may run it in another. */
  projectFolder?: string;
  /** What the file must say besides. */
  header?: Record<string, unknown>;
}

export function jsonHooks(path: string, { primes, records, entry, projectFolder, header = {} }: HookFile): Part {
  const headerAlone = Object.entries(header).reduce((text, [key, value]) => withMember(text, [key], value), '');
  return {
    paths: [path],
    add(original, wiring) {
      const recording = wiring.worklog ? records.map((event) => [event, 'worklog record'] as const) : [];
      return [...recording, [primes, 'prime'] as const].reduce((text, [event, job]) => {
        if (ourHooks(text).some((hook) => hook.path[1] === event && hook.job === job)) return text;
        const command = hookCommand(wiring, `${job} --host ${wiring.host}`, projectFolder);
        return withEntry(text, ['hooks', event], entry(command, event));
      }, original || headerAlone);
    },
    remove(original) {
      const text = ourHooks(original).reduceRight((rest, hook) => without(rest, hook.path), original);
      return text !== original && text.replaceAll('\r', '') === headerAlone ? '' : text;
    },
  };
}

/** In the order of the file. Where the user has put other hooks into a group, the path leads to ours alone. */
function ourHooks(text: string): { path: JsonPath; job: string }[] {
  const listed = (value: unknown): { command?: unknown; hooks?: unknown }[] => (Array.isArray(value) ? value : []);
  return Object.entries(valueAt(text, ['hooks']) ?? {}).flatMap(([event, entries]) =>
    listed(entries).flatMap((entry, index) => {
      const group = entry?.hooks ? listed(entry.hooks) : [entry];
      return group.flatMap((hook, place) => {
        const job = OUR_HOOK.exec(String(hook?.command))?.[1];
        return job ? { job, path: ['hooks', event, index, ...(group.length > 1 ? ['hooks', place] : [])] } : [];
      });
    }),
  );
}
