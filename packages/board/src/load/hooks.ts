import { YurtleError } from '@yurtle-kanban/yurtle';
import { HOOKS_FILE } from '../config/files.ts';
import type { Hook, HookAction } from '../config/model.ts';
import { isPluginPart } from '../config/plugins.ts';
import { HOOK_EVENTS } from '../events.ts';
import type { Finding, Snapshot } from '../snapshot.ts';
import { didYouMean } from '../suggest.ts';
import { decodeOrWarn } from './guessed-encoding.ts';
import { ACTION_KEYS, HOOK_KEYS } from './keys.ts';
import { readPlaceSetting, sideColumns, type Words } from './places.ts';
import { valuesAndLines } from './plugins.ts';
import { attempt, configError, foldKey, readEach, Setting } from './setting.ts';

const { log, shell, create_item: create, nats_publish: publish, notify, webhook } = ACTION_KEYS;

const ACTION_READERS: Record<keyof typeof ACTION_KEYS, (action: Setting) => HookAction> = {
  log: (action) => ({ type: 'log', path: action.read(log).path.text() ?? log.path.default }),
  shell: (action) => ({
    type: 'shell',
    command: required(action, 'command'),
    timeoutSeconds: timeout(action, shell.timeout.default),
  }),
  create_item: (action) => {
    const given = action.read(create);
    return {
      type: 'create_item',
      itemType: given.item_type.text() ?? create.item_type.default,
      title: given.title.text() ?? create.title.default,
      priority: given.priority.text() ?? create.priority.default,
      tags: given.tags.texts(),
    };
  },
  nats_publish: (action) => ({
    type: 'nats_publish',
    subject: action.read(publish).subject.text() ?? publish.subject.default,
  }),
  notify: (action) => {
    const { channel, message } = action.read(notify);
    return {
      type: 'notify',
      channel: channel.text() ?? notify.channel.default,
      message: message.text() ?? notify.message.default,
    };
  },
  webhook: (action) => {
    const [given, url] = [action.read(webhook), required(action, 'url')];
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw given.url.expected('an http or https address');
    return {
      type: 'webhook',
      url,
      secretVariable: given.secret_env.text() ?? null,
      timeoutSeconds: timeout(action, webhook.timeout.default),
    };
  },
};

/** A malformed hook or action is dropped with a warning, and the others still run. */
export function loadHooks(project: Snapshot, warnings: Finding[], words: Words): Hook[] {
  const bytes = project.read(HOOKS_FILE);
  const events =
    bytes &&
    attempt(
      warnings,
      () => Setting.parse(HOOKS_FILE, frontmatterOf(bytes, warnings), warnings).get('hooks'),
      'No hook runs',
    );
  if (!events) return [];
  return readEach(events, (event, hooks) => {
    const known = Object.keys(HOOK_EVENTS);
    if (!known.includes(event))
      throw hooks.fault(`is not an event. ${didYouMean(event, known) ?? `Choose from: ${known.join(', ')}`}`);
    return hooks.list().flatMap((hook) => hook.attempt(() => readHook(event, hook, words)) ?? []);
  }).flat();
}

function readHook(event: string, hook: Setting, words: Words): Hook {
  hook.warnOfUnknownKeys(HOOK_KEYS);
  const given = hook.read(HOOK_KEYS);
  const [from, to] = [given.from, given.to].map((side) => (side.isSet ? readPlaceSetting(side, words) : undefined));
  return {
    event,
    itemTypes: given.item_types.texts().map((type) => type.toLowerCase()),
    from: from?.status ?? null,
    to: to?.status ?? null,
    ...sideColumns(from, to),
    actions: given.actions.list().flatMap((action) => action.attempt(readAction) ?? []),
  };
}

function readAction(action: Setting): HookAction {
  const name = action.get('type').text() ?? '';
  if (isPluginPart(name)) {
    action.warn(`is skipped, since no plugin that works here has the action ${name}`, { needs: `action ${name}` });
    const { settings: input, lines } = valuesAndLines(action.entries().filter(([key]) => foldKey(key) !== 'type'));
    return { type: 'plugin', name, input, line: action.line, lines };
  }
  const read = Object.entries(ACTION_READERS).find(([type]) => type === name)?.[1];
  const secrets = action.get('secrets').texts();
  if (read) return { ...read(action), ...(secrets.length > 0 && { secrets }) };
  throw action.get('type').expected(`one of ${Object.keys(ACTION_READERS).join(', ')}`);
}

function required(action: Setting, key: string): string {
  const text = action.get(key).text();
  if (text) return text;
  throw action.fault(`needs a \`${key}\``);
}

function timeout(action: Setting, fallback: number): number {
  const seconds = Number(action.get('timeout').text() ?? fallback);
  if (seconds > 0 && seconds <= 86_400) return seconds;
  throw action.get('timeout').expected('seconds above 0, up to 86400');
}

/** The frontmatter with its opening line kept, so that line numbers stay right. */
function frontmatterOf(bytes: Uint8Array, warnings: Finding[]): Uint8Array {
  const fail = (message: string): Error => configError({ type: 'bad_config', file: HOOKS_FILE, line: 1, message });
  try {
    const frontmatter = /^\s*---.*[\r\n][\s\S]*?(?<=[\r\n])(?=---)/.exec(
      decodeOrWarn(HOOKS_FILE, bytes, warnings),
    )?.[0];
    if (frontmatter) return new TextEncoder().encode(frontmatter);
  } catch (error) {
    throw error instanceof YurtleError ? fail(error.message) : error;
  }
  throw fail('The file needs YAML frontmatter between two `---` lines');
}
