export type Env = Readonly<Record<string, string | undefined>>;

const HIDDEN = '[redacted]';
const SECRET_NAME =
  /passw(?:or)?d|passphrase|secret|token(?!s|iz)|credential|cookie|(?:api|access|private|account)key|(?:^|[_.-])(?:key|pass|pwd|pat|auth|sig|signature)$/i;
const VALUE = /"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|\S+/y;
/** Shorter values of a variable, such as `true`, are ordinary words too. */
const SHORTEST_SECRET = 6;

// Each pattern starts only where a word starts, or has a bound, which keeps the time linear.
const NAME = /(?<![\w.-])([\w.-]+)(\\?["']?[ \t]?[=:](?![=:])[ \t]*|[ \t]+(?!-))/g;
const WHOLE = [
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[\s\S]*?(?:-----END [A-Z ]{0,60}-----|$)/g,
  /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{2,}\.[\w-]*/g,
  /(?<![A-Za-z0-9])(?:gh[pousr]_|github_pat_|gl(?:pat|rt|dt)-|sk-|[sr]k_(?:live|test)_|whsec_|xox[a-z]-|xapp-|pypi-|AIza|ya29\.|SG\.|dop_v1_)[\w.-]{16,}/g,
  /\b(?:(?:npm|hf)_[A-Za-z0-9]{30,}|(?:AKIA|ASIA)[A-Z0-9]{16})/g,
];
/** The first group stays. */
const AFTER_A_LEAD = [
  /(:\/\/)[^\s/]+(?=@)/g,
  /(\b(?:authorization|cookie)["']?[ \t]?[:=][ \t]?["']?)[^\r\n"']+/gi,
  /(\bBearer )[\w.~+/=-]{12,}/g,
  /(hooks\.slack\.com\/services\/)[\w/]+/g,
  /((?<!\S)(?:-u ?|--user[ =])["']?[^\s:]{1,100}:)[^\s"']+/g,
  /(\b(?:mysql\w{0,5}|sshpass|docker login)\b[^\n|;&]{0,200}? -p ?)(?:"[^"\n]*"?|'[^'\n]*'?|\S+)/g,
];

/** Hides tokens, passwords and keys, and the values of the variables in `env` that are named like secrets. */
export function redact(text: string, env: Env = {}): string {
  let safe = text;
  for (const pattern of WHOLE) safe = safe.replace(pattern, HIDDEN);
  for (const secret of secretsOf(env)) safe = safe.replaceAll(secret, HIDDEN);
  for (const pattern of AFTER_A_LEAD) safe = safe.replace(pattern, `$1${HIDDEN}`);
  return hideNamedValues(safe);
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
