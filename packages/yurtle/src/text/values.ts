/** A scalar is its text as typed, so `007`, `1.10` and `no` stay those strings. `null`, `~` and nothing are null. */
export type FieldValue = string | null | FieldValue[] | { [key: string]: FieldValue };

export type WritableValue =
  | string
  | number
  | boolean
  | null
  | readonly WritableValue[]
  /** Text that is quoted even where it need not be. */
  | { quoted: string }
  /** An ISO 8601 date or time, left unquoted. */
  | { date: string }
  | { map: Readonly<Record<string, WritableValue>> };

export interface HistoryEntry {
  /** The local name of the status. */
  status: string;
  at: string;
  by: string | null;
  /** The other `kb:` properties, by local name. */
  details: Record<string, string>;
}
