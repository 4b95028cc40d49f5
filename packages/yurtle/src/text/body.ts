import { type Comment, findComments } from './comments.ts';
import { type Span, toLf } from './lines.ts';
import { type Outline, outline } from './outline.ts';

export interface Body {
  /** From the frontmatter to the history or the comments, with the H1 and hand-written blocks. */
  body: string;
  /** The prose above the comments, without the H1 and the data blocks. */
  description: string | null;
  comments: Comment[];
}

export function readBody(text: string): Body {
  const source = toLf(text);
  const parts = outline(source);
  const { main, history } = parts;
  // The line end after a cut part stays.
  const prose = descriptionSpans(parts).map(({ start, end }, index) =>
    source.slice(index > 0 && source[start - 1] === '\n' ? start - 1 : start, end),
  );
  return {
    body: source.slice(main.start, Math.min(main.end, history[0]?.start ?? main.end)),
    description: prose.join('').trim() || null,
    comments: findComments(source, parts).map(({ comment }) => comment),
  };
}

/** The stretches before, between and after the H1 and the data blocks. Some may be empty. */
export function descriptionSpans({ main, title, blocks }: Outline): Span[] {
  const kept: Span[] = blocks.filter((block) => block.start < main.end);
  if (title) kept.push(title);
  kept.sort((a, b) => a.start - b.start);
  return [...kept, { start: main.end }].map(({ start }, index) => ({
    start: kept[index - 1]?.end ?? main.start,
    end: start,
  }));
}
