/** What a plugin threw, without the version that its files carry in their URLs. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\?kanban-plugin=\w+/g, '');
}
