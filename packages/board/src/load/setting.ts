import { parseYaml, YurtleError } from '@yurtle-kanban/yurtle';
import { KanbanError } from '../errors.ts';
import { splitList } from '../items/fields.ts';
import { describeFinding, type Finding } from '../snapshot.ts';
import { didYouMean } from '../suggest.ts';
import { decodeOrWarn } from './guessed-encoding.ts';
import type { SettingKeys } from './keys.ts';

type Key = string | number;

interface SettingsFile {
  file: string;
  lineOf(path: Key[]): number;
  warnings: Finding[];
}

/** One value in a settings file. It knows where it is, so that every fault names the file, line and key. */
export class Setting {
  readonly value: unknown;
  readonly #source: SettingsFile;
  readonly #path: Key[];

  constructor(source: SettingsFile, value: unknown, path: Key[] = []) {
    this.value = value;
    this.#source = source;
    this.#path = path;
  }

  static parse(file: string, bytes: Uint8Array, warnings: Finding[]): Setting {
    try {
      const { value, lineOf, repeatedKeys } = parseYaml(decodeOrWarn(file, bytes, warnings), file);
      for (const { key, line } of repeatedKeys) {
        const message = `\`${key}\` is set a second time, so the earlier one is not read. Join the two`;
        warnings.push({ type: 'bad_config', file, line, message });
      }
      return new Setting({ file, lineOf, warnings }, value);
    } catch (error) {
      if (!(error instanceof YurtleError)) throw error;
      throw configError({ type: 'bad_config', file, line: error.line ?? 1, message: error.message });
    }
  }

  get isSet(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get line(): number {
    return this.#source.lineOf(this.#path);
  }

  get isMap(): boolean {
    return this.isSet && typeof this.value === 'object' && !Array.isArray(this.value);
  }

  /** The value of a key, in any case and with `-` for `_`. */
  get(key: string): Setting {
    const found = this.entries().find(([name]) => foldKey(name) === key);
    return found?.[1] ?? new Setting(this.#source, undefined, [...this.#path, key]);
  }

  /** The value of each key in a table. Only what a table names can be read so, which keeps the reference whole. */
  read<Keys extends SettingKeys>(keys: Keys): Record<keyof Keys, Setting> {
    return Object.fromEntries(Object.keys(keys).map((key) => [key, this.get(key)])) as Record<keyof Keys, Setting>;
  }

  entries(): [string, Setting][] {
    if (!this.isSet) return [];
    if (!this.isMap) throw this.expected('a map of keys');
    return Object.entries(this.value as object).map(([key, value]) => [key, this.#child(key, value)]);
  }

  list(): Setting[] {
    if (!this.isSet) return [];
    if (!Array.isArray(this.value)) throw this.expected('a list');
    return this.value.map((value, index) => this.#child(index, value));
  }

  text(): string | undefined {
    if (!this.isSet) return undefined;
    if (typeof this.value === 'object') throw this.expected('text');
    return String(this.value).trim() || undefined;
  }

  /** One string is a list of one. Blank entries are dropped. */
  texts(): string[] {
    const entries = typeof this.value === 'string' ? [this] : this.list();
    return entries.flatMap((entry) => entry.text() ?? []);
  }

  flag(fallback = false): boolean {
    const text = this.text()?.toLowerCase() ?? String(fallback);
    if (!/^(true|yes|on|false|no|off)$/.test(text)) throw this.expected('true or false');
    return /^(true|yes|on)$/.test(text);
  }

  /** A whole number from 0 up. */
  count(): number | undefined {
    if (!this.isSet) return undefined;
    if (typeof this.value === 'object' || !/^\d+(\.0*)?$/.test(String(this.value)))
      throw this.expected('a whole number from 0 up');
    return Number(this.value);
  }

  /** Reads a part that may be dropped: a fault in it becomes a warning. */
  attempt<Result>(read: (setting: Setting) => Result): Result | undefined {
    return attempt(this.#source.warnings, () => read(this));
  }

  /** `unread` are keys that mean nothing here, but are no slip either. */
  warnOfUnknownKeys(keys: SettingKeys, ...unread: string[]): void {
    const known = [...Object.keys(keys), ...unread];
    for (const [key, setting] of this.entries()) {
      const suggestion = !known.includes(foldKey(key)) && didYouMean(key, known);
      if (suggestion) setting.warn(`is not a known key. ${suggestion}`);
    }
  }

  warn(complaint: string, details?: object): void {
    this.#source.warnings.push({ ...this.#finding(complaint), ...details });
  }

  fault(complaint: string): KanbanError {
    return configError(this.#finding(complaint));
  }

  expected(what: string): KanbanError {
    return this.fault(`should be ${what}, not ${JSON.stringify(this.value ?? null).slice(0, 60)}`);
  }

  #child(key: Key, value: unknown): Setting {
    return new Setting(this.#source, value, [...this.#path, key]);
  }

  #finding(complaint: string): Finding {
    const subject = this.#path.length > 0 ? `\`${this.#path.join('.')}\`` : 'The file';
    return { type: 'bad_config', file: this.#source.file, line: this.line, message: `${subject} ${complaint}` };
  }
}

/** Runs `read`, and turns a fault in the settings into a warning. */
export function attempt<Result>(
  warnings: Finding[],
  read: () => Result,
  outcome = 'It is ignored',
): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof KanbanError) || error.code !== 'invalid_config') throw error;
    const finding = error.cause as Finding;
    warnings.push({ ...finding, message: `${finding.message.replace(/\.$/, '')}. ${outcome}` });
    return undefined;
  }
}

/** Reads each entry of a map. A malformed one is dropped with a warning. */
export function readEach<Result>(map: Setting, read: (key: string, value: Setting) => Result): Result[] {
  const entries = map.attempt(() => map.entries()) ?? [];
  return entries.map(([key, value]) => value.attempt(() => read(key, value))).filter((result) => result !== undefined);
}

/** A list, or text with commas. */
export function namesOf(setting: Setting): string[] {
  return typeof setting.value === 'string' ? splitList(setting.value) : setting.texts();
}

/** Of any key that is not read, since leaving it out would change what was meant. */
export function warnOfOtherKeys(setting: Setting, keys: SettingKeys): void {
  const known = Object.keys(keys);
  for (const [key, other] of setting.entries()) {
    if (known.includes(foldKey(key))) continue;
    other.warn(`is not a known key. ${didYouMean(key, known) ?? `Choose from: ${known.join(', ')}`}`);
  }
}

export function configError(finding: Finding): KanbanError {
  const details = { file: finding.file, line: finding.line };
  return new KanbanError('invalid_config', describeFinding(finding), { cause: finding, details });
}

export function foldKey(key: string): string {
  return key.trim().toLowerCase().replaceAll('-', '_');
}
