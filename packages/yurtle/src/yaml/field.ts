import type { FieldValue } from '../text/values.ts';

export interface Field {
  /** As written. */
  key: string;
  line: number;
  text: FieldValue;
  value: unknown;
}
