export interface Flowchart {
  readonly nodes: readonly { readonly id: string; readonly label: string; readonly className?: string }[];
  readonly edges: readonly {
    readonly from: string;
    readonly to: string;
    readonly label?: string;
    readonly dotted?: boolean;
  }[];
  /** Mermaid styles by class name, such as `{ done: 'fill:#dfd' }`. These are code, not users' text. */
  readonly classes?: Readonly<Record<string, string>>;
}

/** A left-to-right Mermaid flowchart. IDs and labels may be any text. An edge's end that is no node shows its ID. */
export function mermaidFlowchart({ nodes, edges, classes = {} }: Flowchart): string {
  const names = new Map<string, string>();
  const lines: string[] = [];
  const declare = ({ id, label, className }: Flowchart['nodes'][number]): void => {
    if (names.has(id)) return;
    names.set(id, `n${names.size}`);
    lines.push(`${names.get(id)}[${quoted(label)}]${className ? `:::${className}` : ''}`);
  };
  nodes.forEach(declare);
  for (const { from, to, label, dotted } of edges) {
    for (const id of [from, to]) declare({ id, label: id });
    lines.push(`${names.get(from)} ${dotted ? '-.->' : '-->'}${label ? `|${quoted(label)}|` : ''} ${names.get(to)}`);
  }
  for (const [name, style] of Object.entries(classes)) lines.push(`classDef ${name} ${style}`);
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Inside quotes Mermaid still reads HTML, Markdown, maths, icons, directives and its own entities. */
function quoted(text: string): string {
  const oneLine = text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || ' ';
  return `"${oneLine.replace(/["#&<>`%$*\\]|:(?=fa-)/g, (sign) => `#${sign.charCodeAt(0)};`)}"`;
}
