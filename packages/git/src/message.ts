export interface CommitMessage {
  message: string;
  /** Tried once if commitlint objects to the form of `message`: its capital, its full stop or its length. */
  plainMessage?: string | undefined;
  /** The author's name, where that is not the user who commits. */
  author?: string | undefined;
}

const FORM_RULES = /\[(subject-case|subject-full-stop|header-max-length|(body|footer)-max-line-length)\]/;

/** The message to try after a hook has refused with these words, if there is one. */
export function secondMessage({ message, plainMessage }: CommitMessage, refusal: string): string | undefined {
  return plainMessage !== message && FORM_RULES.test(refusal) ? plainMessage : undefined;
}
