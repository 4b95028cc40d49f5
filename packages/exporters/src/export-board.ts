import type { Quad } from '@rdfjs/types';
import { type Board, boardNamed, boardView, inQueueOrder } from '@yurtle-kanban/board';
import type { ExportFormat } from './formats.ts';
import { boardJson } from './json.ts';
import { boardTable } from './markdown/board-table.ts';
import { expeditionIndex } from './markdown/expedition-index.ts';
import { researchIndex } from './markdown/research-index.ts';
import type { Derive, Subject } from './subject.ts';

export interface ExportRequest {
  format: ExportFormat;
  now: Date;
  /** The name of a configured board. The default one is taken without it. */
  board?: string | undefined;
  /** Where the work trail of `expedition-index` starts. */
  minId?: number | undefined;
  /** Rendering Markdown is most of the work of the HTML page, so the caller may cache it. */
  derive: Derive;
  /** A name that keeps a calendar's events apart from those of other projects. */
  project?(): string;
  warn?(message: string): void;
  /** The graph, for the RDF formats. */
  quads(): Promise<Iterable<Quad>>;
}

const DEFAULT_MIN_ID = 600;

/** A board as the text of one file. Each heavy encoder is loaded only for its own format. */
export async function exportBoard(board: Board, request: ExportRequest): Promise<string> {
  const { format, now, minId = DEFAULT_MIN_ID } = request;
  const settings = boardNamed(board.config, request.board);
  const subject: Subject = {
    board,
    now,
    items: inQueueOrder(board, board.itemsOn(settings)),
    view: boardView(board, { board: settings.name }),
  };
  switch (format) {
    case 'json':
      return boardJson(subject);
    case 'markdown':
      return boardTable(subject);
    case 'expedition-index':
      return expeditionIndex(subject, minId);
    case 'research-index':
      return researchIndex(subject);
    case 'html':
      return (await import('./html/page.ts')).boardPage(subject, request.derive);
    case 'csv':
      return (await import('./csv.ts')).boardCsv(subject);
    case 'ics':
      return (await import('./ics.ts')).boardCalendar(subject, request.project?.() ?? '', request.warn);
    case 'mermaid':
      return (await import('./mermaid.ts')).boardFlowchart(subject);
    case 'jsonld':
      return (await import('./json-ld.ts')).writeJsonLd(await request.quads());
    case 'turtle':
    case 'ntriples':
      return (await import('@yurtle-kanban/graph/rdf')).writeRdf(await request.quads(), format);
  }
}
