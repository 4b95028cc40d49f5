const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NAMES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Shows control characters as `\x1b` and `\n`, so that text cannot steer the terminal. */
export function escapeLine(text: string): string {
  return text.replace(CONTROLS, (control) => {
    const code = control.charCodeAt(0);
    return NAMES[control] ?? (code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`);
  });
}

/** The same for text that is meant to have lines and tabs. */
export function escapeLines(text: string): string {
  return text.replace(/[^\n\t]+/g, escapeLine);
}
