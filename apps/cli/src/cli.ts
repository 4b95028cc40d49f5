import { asciiJson, type Config } from '@yurtle-kanban/board';
import {
  type KanbanError,
  KanbanService,
  type OpenOptions,
  type WriteOptions,
  type WriteResult,
} from '@yurtle-kanban/core';
import { DamagedCache } from '@yurtle-kanban/core/cache';
import type { EntryName, Input, Outcome, RunOptions } from '@yurtle-kanban/core/catalogue';
import type { Command } from 'commander';
import type { Host } from './host.ts';
import { RowsInParts } from './rows-in-parts.ts';
import { type Colors, colorsFor } from './terminal/colors.ts';
import { escapeLine } from './terminal/escape.ts';

/** The flags that `command.ts` gives to many commands. */
interface SharedFlags extends WriteOptions {
  json?: boolean;
  at?: string;
  local?: boolean;
}

const MAX_WARNINGS = 10;

/** One run of the command line: its service, its shared flags and its output. */
export class Cli {
  readonly host: Host;
  exitCode = 0;
  /** Completion looks at the other commands through this, which `buildProgram` sets. */
  buildProgram!: (name: string | undefined) => Promise<Command>;
  #flags: SharedFlags;
  #commandName = '';
  #service: Promise<KanbanService> | undefined;
  #config: Promise<Config> | undefined;
  #warnings = 0;

  constructor(host: Host, args: readonly string[]) {
    this.host = host;
    // A usage error must be JSON too, so this is needed before the arguments are parsed.
    this.#flags = { json: args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).includes('--json') };
  }

  /** Takes the shared flags of the command that is about to run. */
  adopt(command: Command): void {
    this.#flags = command.opts();
    this.#commandName = command.name();
  }

  /** Scripts written for the Python tool expect 1 from every `create`, and from `next-id`, when git fails. */
  exitCodeFor({ code, exitCode }: KanbanError): number {
    const issuesIds = this.#commandName === 'create' || this.#commandName === 'next-id';
    return issuesIds && ['unreachable', 'busy', 'declined'].includes(code) ? 1 : exitCode;
  }

  get wantsJson(): boolean {
    return this.#flags.json === true;
  }

  get colors(): Colors {
    return colorsFor(this.host.stdout, this.host.env);
  }

  get errorColors(): Colors {
    return colorsFor(this.host.stderr, this.host.env);
  }

  get width(): number {
    return this.host.stdout.columns || Number(this.host.env.COLUMNS) || 120;
  }

  /** The width that table rows are cut to. Output for a pipe is never cut. */
  get rowWidth(): number {
    return this.host.stdout.isTerminal ? this.width : Number.POSITIVE_INFINITY;
  }

  get openOptions(): OpenOptions {
    return {
      agent: this.#flags.agent,
      at: this.#flags.at,
      local: this.#flags.local,
      env: this.host.env,
      onWarning: (message) => this.warn(message),
    };
  }

  get writeOptions(): WriteOptions {
    const { commit, push, message, dryRun } = this.#flags;
    return { commit, push, message, dryRun };
  }

  service(): Promise<KanbanService> {
    this.#service ??= this.open(this.openOptions);
    return this.#service;
  }

  /** For a command that reads, prints once and ends. */
  briefly(command: () => Promise<void>): Promise<void> {
    return unlessCacheIsDamaged(async (isBrief) => {
      await this.close();
      this.#service = this.open({ ...this.openOptions, isBrief });
      return command();
    });
  }

  /** The server to work through instead of a clone. */
  get server(): { url: string; token: string | undefined } | undefined {
    const { YURTLE_SERVER: url, YURTLE_TOKEN: token } = this.host.env;
    return url?.trim() ? { url, token } : undefined;
  }

  /** A service with other options than the command's own. */
  async open(options: OpenOptions): Promise<KanbanService> {
    if (!this.server) return KanbanService.open(this.host.cwd, options);
    if (options.at !== undefined || options.local) await this.requireCheckout(options.local ? '--local' : '--at');
    return KanbanService.connect(this.server.url, this.server.token, { ...options, lazyJson: !this.wantsJson });
  }

  async requireCheckout(what: string): Promise<void> {
    if (this.server) throw (await import('@yurtle-kanban/core/remote')).needsCheckout(what);
  }

  /** For help and for plugins' commands, which are built before the flags are read. */
  config(): Promise<Config> {
    this.#config ??= unlessCacheIsDamaged(async (isBrief) =>
      (await this.open({ env: this.host.env, onWarning() {}, isBrief })).getConfig(),
    );
    return this.#config;
  }

  /** What is wrong with it is said by the command that needs it. */
  configIfAny(): Promise<Config | undefined> {
    return this.config().catch(() => undefined);
  }

  async close(): Promise<void> {
    await (await this.#service?.catch(() => undefined))?.close();
  }

  /** Runs an entry of the catalogue, recorded as the flags say. */
  async run<Name extends EntryName>(name: Name, input: Input<Name>, options?: RunOptions): Promise<Outcome<Name>> {
    return (await this.service()).run(name, input, { ...this.writeOptions, ...options });
  }

  /** Prints the answer as JSON or as text, working out only the one that is wanted. The text is already escaped. */
  async answer(forms: { json(): unknown; text(): string | Promise<string> }): Promise<void> {
    if (this.wantsJson) this.printJson(await forms.json());
    else this.print(await forms.text());
  }

  /** What a write did, with further lines below. */
  describeWrite(
    { message, recorded, remote, nowPickable = [] }: WriteResult<unknown>,
    more: readonly string[] = [],
  ): string {
    const freed = nowPickable.map(({ id, title }) => `Now pickable: ${id}: ${title}`);
    const lines = [...more, ...freed, ...(recorded === 'pushed' ? [`Pushed to ${remote ?? 'the remote'}`] : [])];
    return [escapeLine(message), ...lines.map((line) => this.colors.dim(`  ${escapeLine(line)}`))].join('\n');
  }

  print(text: string): void {
    if (text !== '') this.host.stdout.write(`${text}\n`);
  }

  /** ASCII only, as the Python tool printed it. That also keeps control characters away from the terminal. */
  printJson(value: unknown): void {
    if (value instanceof RowsInParts) for (const text of value.texts()) this.host.stdout.write(text);
    else this.print(asciiJson(value ?? null, 2));
  }

  /** A remark on stderr, which leaves stdout to the answer. */
  note(message: string): void {
    this.host.stderr.write(`${this.errorColors.dim(escapeLine(message))}\n`);
  }

  warn(message: string): void {
    if (++this.#warnings <= MAX_WARNINGS)
      this.host.stderr.write(`${this.errorColors.yellow('Warning:')} ${escapeLine(message)}\n`);
  }

  countHiddenWarnings(): void {
    if (this.#warnings > MAX_WARNINGS)
      this.note(`${this.#warnings - MAX_WARNINGS} more warnings. See: yurtle-kanban validate`);
  }
}

/** Works with as little of the cache as it can, and again with all of it if that little was damaged. */
function unlessCacheIsDamaged<Result>(work: (isBrief: boolean) => Promise<Result>): Promise<Result> {
  return work(true).catch((error) => (error instanceof DamagedCache ? work(false) : Promise.reject(error)));
}
