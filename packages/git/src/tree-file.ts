export interface TreeFile {
  /** From the top level. */
  path: string;
  hash: string;
  /** A symbolic link, whose blob holds its target. */
  isLink: boolean;
}
