/** The operations need the parsers and schemas, which a read never loads. */
export const operations = (): Promise<typeof import('@yurtle-kanban/board/operations')> =>
  import('@yurtle-kanban/board/operations');
