const NULL = /^(?:~|null|Null|NULL|)$/;
const TRUE = /^(?:true|True|TRUE|yes|Yes|YES|on|On|ON)$/;
const FALSE = /^(?:false|False|FALSE|no|No|NO|off|Off|OFF)$/;
const NUMBER = /^[-+]?(?:0|[1-9]\d*)(?:\.\d+(?:[eE][-+]?\d+)?)?$|^[-+]?\.\d+$/;

export function scalarText(plain: string): string | null {
  return NULL.test(plain) ? null : plain;
}

/** An unquoted scalar as YAML 1.1 types it, except that dates, `007` and `1:30` stay text. */
export function scalarValue(plain: string): string | number | boolean | null {
  if (TRUE.test(plain)) return true;
  if (FALSE.test(plain)) return false;
  if (!NUMBER.test(plain)) return scalarText(plain);
  const number = Number(plain);
  return (plain.includes('.') ? Number.isFinite(number) : Number.isSafeInteger(number)) ? number : plain;
}
