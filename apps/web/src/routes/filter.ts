/** The parameters that narrow a list or a board. Each is the key of the same name in an `ItemFilter`. */
export const FILTERS = ['board', 'text', 'status', 'type', 'priority', 'assignee', 'tags', 'campaign'] as const;
