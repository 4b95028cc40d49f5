// How a condition is spelt. It imports nothing, so that the web page can bundle it.

export type Operator = '=' | '<' | '<=' | '>' | '>=' | '~';

export interface ConditionParts {
  name: string;
  operator: Operator;
  negated: boolean;
  text: string;
}

const CONDITION = /^([^=!<>~]+)(<=|>=|<>|!=|!~|==|[=<>~])(?![=<>])(.*)$/s;
const ENTRY = /\s*(?:"([^"]*)"\s*|'([^']*)'\s*|([^,]+))(?:,|$)/gy;

export function conditionParts(condition: string): ConditionParts | undefined {
  const [, name = '', sign = '', text = ''] = CONDITION.exec(condition) ?? [];
  if (name.trim() === '') return undefined;
  const operator = (/^(?:<>|!=|==)$/.test(sign) ? '=' : sign.replace('!', '')) as Operator;
  return { name: name.trim(), operator, negated: sign === '<>' || sign.startsWith('!'), text: text.trim() };
}

/** The values of a list such as `sam,"a, b",""`, where `""` stands for none. Undefined unless one is quoted. */
export function quotedEntries(text: string): string[] | undefined {
  const entries = [...text.matchAll(ENTRY)];
  const isWhole = entries.map(([all]) => all).join('') === text;
  if (!isWhole || entries.every(([, , , bare]) => bare !== undefined)) return undefined;
  return entries.map(([, double, single, bare = '']) => double ?? single ?? bare.trim());
}

/** An empty value stands for none. */
export function writeCondition(
  { name, operator, negated }: Omit<ConditionParts, 'text'>,
  values: readonly string[],
): string {
  const quoted = (value: string): string => {
    if (!/^$|^["'=<>]|,/.test(value)) return value;
    return value.includes('"') ? `'${value}'` : `"${value}"`;
  };
  return `${name}${negated ? '!' : ''}${operator}${values.join() === '' ? '' : values.map(quoted).join()}`;
}
