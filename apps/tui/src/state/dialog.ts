import type { TextField } from './text-field.ts';

export interface Choice {
  label: string;
  remark?: string;
  choose(): unknown;
}

/** A question below the board: a text to type, choices, or a text that narrows the choices. */
export interface Dialog {
  title: string;
  /** The keys, or what may be typed. */
  hint: string;
  field?: TextField;
  hasLines?: boolean;
  choices?: Choice[];
  chosen?: number;
  onType?(text: string): unknown;
  /** Enter, where there are no choices. */
  onSubmit?(text: string): unknown;
  onCancel?(): unknown;
}
