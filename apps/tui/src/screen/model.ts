export type Style =
  | 'bold'
  | 'dim'
  | 'italic'
  | 'underline'
  | 'strikethrough'
  | 'inverse'
  | 'gray'
  | 'red'
  | 'green'
  | 'yellow'
  | 'blue'
  | 'magenta'
  | 'cyan';

/** Only `span` makes one from outside text, so it holds no control character. */
export interface Span {
  text: string;
  styles: Style[];
}

export type Line = Span[];

export interface Size {
  width: number;
  height: number;
}

/** A box, whose size includes its border. */
export interface Pane extends Size {
  top: Line;
  lines: Line[];
  bottom: Line;
  border: Style[];
}

/** The screen from top to bottom. The panes stand side by side. */
export interface Frame {
  above: Line[];
  panes: Pane[];
  dialog?: Pane | undefined;
  below: Line[];
}
