/** A refusal to decode or edit. The message names the cause and the way out, and leaves the place to the fields. */
export class YurtleError extends Error {
  override name = 'YurtleError';
  file?: string;
  line?: number;

  constructor(message: string, place: { file?: string; line?: number } = {}) {
    super(message);
    this.file = place.file;
    this.line = place.line;
  }
}

export interface Fault {
  file: string;
  line: number;
  /** An error means that the frontmatter cannot be read at all. */
  severity: 'error' | 'warning';
  code: string;
  message: string;
  /** `repairFrontmatter` removes the fault. */
  fixable?: boolean;
  /** What a `swallowing_fence` hides. */
  swallows?: string;
}

/** A fault before it is known which file has it. */
export type Finding = Omit<Fault, 'file'>;

export function warning(code: string, line: number, message: string): Finding {
  return { line, severity: 'warning', code, message };
}
