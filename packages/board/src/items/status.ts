export const STATUSES = ['backlog', 'ready', 'in_progress', 'review', 'done', 'blocked'] as const;

export type Status = (typeof STATUSES)[number];
