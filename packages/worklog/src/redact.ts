export type Env = Readonly<Record<string, string | undefined>>;

const HIDDEN = '[redacted]';
const SECRET_NAME =
  /passw(?:or)?d|passphrase|secret|token(?!s|iz)|credential|cookie|(?:api|access|private|account)key|(?:^|[_.-])(?:key|pass|pwd|pat|auth|sig|signature)$/i;
const VALUE = /"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|\S+/y;
/** Shorter values of a variable, such as `true`, are ordinary words too. */
const SHORTEST_SECRET = 6;
/** Lists the variables that hold the board's secrets, whatever they are called. */
const HANDED_OVER = 'YURTLE_SECRET_NAMES';
/** Hiding each `1` or `on` would leave nothing to read, and would show where the value stood. */
const SHORTEST_HANDED_OVER = 4;

// Each pattern starts only where a word starts, or has a bound, which keeps the time linear.
const NAME = /(?<![\w.-])([\w.-]+)(\\?["']?[ \t]?[=:](?![=:])[ \t]*|[ \t]+(?!-))/g;
const WHOLE = [
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[\s\S]*?(?:-----END [A-Z ]{0,60}-----|$)/g,
  /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{2,}\.[\w-]*/g,
  /(?<![A-Za-z0-9])(?:gh[pousr]_|github_pat_|gl(?:pat|rt|dt)-|sk-|[sr]k_(?:live|test)_|whsec_|xox[a-z]-|xapp-|pypi-|AIza|ya29\.|SG\.|dop_v1_|AGE-SECRET-KEY-)[\w.-]{16,}/g,
  /\b(?:(?:npm|hf|yk)_[A-Za-z0-9]{30,}|(?:AKIA|ASIA)[A-Z0-9]{16})/g,
];
/** The first group stays. */
const AFTER_A_LEAD = [
  /(:\/\/)[^\s/]+(?=@)/g,
  /(\b(?:authorization|cookie)["']?[ \t]?[:=][ \t]?["']?)[^\r\n"']+/gi,
  /(\bBearer )[\w.~+/=-]{12,}/g,
  /(\/s\/)[\da-f]{48}\b/g,
  /(hooks\.slack\.com\/services\/)[\w/]+/g,
  /((?<!\S)(?:-u ?|--user[ =])["']?[^\s:]{1,100}:)[^\s"']+/g,
  /(\b(?:mysql\w{0,5}|sshpass|docker login)\b[^\n|;&]{0,200}? -p ?)(?:"[^"\n]*"?|'[^'\n]*'?|\S+)/g,
];

/** Hides tokens, passwords and keys, and the values of the variables in `env` that are named like secrets. */
export function redact(text: string, env: Env = {}): string {
  let safe = hideHandedOver(text, env);
  for (const pattern of WHOLE) safe = safe.replace(pattern, HIDDEN);
  for (const secret of secretsOf(env)) safe = safe.replaceAll(secret, HIDDEN);
  for (const pattern of AFTER_A_LEAD) safe = safe.replace(pattern, `$1${HIDDEN}`);
  return hideNamedValues(safe);
}

/** The environment with secrets as variables, marked so that `redact` hides them, also in a child process. */
export function withSecrets(env: Env, secrets: Readonly<Record<string, string>>): Env {
  const names = [env[HANDED_OVER], ...Object.keys(secrets)].filter(Boolean).join();
  return names ? { ...env, ...secrets, [HANDED_OVER]: names } : env;
}

/** Hides the values that `withSecrets` added: whole, line by line, and as JSON, a URL or base64 spells them. */
export function hideHandedOver(text: string, env: Env): string {
  const values = (env[HANDED_OVER]?.split(',') ?? []).map((name) => String(env[name] ?? '').toWellFormed());
  const spellings = values
    .filter((value) => value.length >= SHORTEST_HANDED_OVER)
    .flatMap((value) => [
      value,
      ...value.split(/[\r\n]/).map((line) => line.trim()),
      JSON.stringify(value).slice(1, -1),
      encodeURIComponent(value),
      Buffer.from(value).toString('base64').replaceAll('=', ''),
    ]);
  return [...new Set(spellings)]
    .filter(({ length }) => length >= SHORTEST_HANDED_OVER)
    .sort((a, b) => b.length - a.length)
    .reduce((safe, spelling) => safe.replaceAll(spelling, HIDDEN), text);
}

/** The longest comes first, since one may hold another. */
function secretsOf(env: Env): string[] {
  return Object.entries(env)
    .flatMap(([name, value = '']) =>
      name !== 'PWD' && SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET ? [value] : [],
    )
    .sort((a, b) => b.length - a.length);
}

/** `KEY=value`, `"key": "value"` and `--key value`. */
function hideNamedValues(text: string): string {
  let [safe, copied] = ['', 0];
  for (const { 0: lead, 1: name = '', 2: separator = '', index } of text.matchAll(NAME)) {
    const takesValue = separator.trim() !== '' || name.startsWith('-') || /^aws_/i.test(name);
    if (index < copied || !takesValue || !SECRET_NAME.test(name)) continue;
    VALUE.lastIndex = index + lead.length;
    if (!VALUE.test(text)) continue;
    safe += text.slice(copied, index + lead.length) + HIDDEN;
    copied = VALUE.lastIndex;
  }
  return safe + text.slice(copied);
}
