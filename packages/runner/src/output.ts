import { stripVTControlCharacters } from 'node:util';

const KEPT_CHARACTERS = 256 * 1024;
const END_LINES = 30;
const END_CHARACTERS = 2000;

/** The newest part of what an agent prints. It leaves memory only redacted. */
export class Output {
  readonly #redact: (text: string) => string;
  #text = '';

  constructor(redact: (text: string) => string) {
    this.#redact = redact;
  }

  add(text: string): void {
    this.#text += text;
    if (this.#text.length <= 2 * KEPT_CHARACTERS) return;
    // A cut inside a line could leave half of a secret.
    const kept = this.#text.slice(-KEPT_CHARACTERS);
    this.#text = kept.slice(kept.indexOf('\n') + 1);
  }

  all(): string {
    return this.#redact(plain(this.#text));
  }

  /** Cut after it is redacted, since half of a secret would not be recognised. */
  end(): string {
    const text = this.all().trimEnd().split('\n').slice(-END_LINES).join('\n');
    return (text.length > END_CHARACTERS ? `…${text.slice(-END_CHARACTERS)}` : text).toWellFormed();
  }

  lastLine(): string {
    const text = this.#redact(plain(this.#text.slice(-4 * END_CHARACTERS))).trimEnd();
    return text.slice(text.lastIndexOf('\n') + 1).slice(-END_CHARACTERS);
  }
}

function plain(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '');
}
