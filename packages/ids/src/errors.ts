export type IdErrorCode = 'invalid_input' | 'invalid_config' | 'refused';

export class IdError extends Error {
  override readonly name = 'IdError';
  readonly code: IdErrorCode;
  /** The way out. */
  readonly hint: string | undefined;

  constructor(code: IdErrorCode, message: string, { hint, cause }: { hint?: string | undefined; cause?: unknown }) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.hint = hint;
  }
}
