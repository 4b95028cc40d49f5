// The parts of GitHub's answers that the sync reads.
import * as z from 'zod/mini';

const text = z.nullish(z.string());
const user = z.object({ login: z.string(), type: text });
const written = {
  id: z.number(),
  body: text,
  /** Null once the account is deleted. */
  user: z.nullish(user),
  author_association: text,
  created_at: z.string(),
};

export const LABEL = z.object({ name: z.string() });
export const MILESTONE = z.object({ number: z.number(), title: z.string() });
export const USER = user;
export const COMMENT = z.object({ ...written, issue_url: text });
export const ISSUE = z.object({
  ...written,
  number: z.int().check(z.positive()),
  title: z.string(),
  state: z.string(),
  state_reason: text,
  labels: z.array(LABEL),
  assignees: z.nullish(z.array(user)),
  milestone: z.nullish(MILESTONE),
  type: z.nullish(LABEL),
  comments: z.number(),
  updated_at: z.string(),
  closed_at: text,
  html_url: text,
  repository_url: text,
  parent_issue_url: text,
  sub_issues_summary: z.nullish(z.object({ total: z.number() })),
  issue_dependencies_summary: z.nullish(z.object({ total_blocked_by: z.optional(z.number()) })),
  pull_request: z.optional(z.unknown()),
});

export type Issue = z.infer<typeof ISSUE>;
export type Comment = z.infer<typeof COMMENT>;
export type Milestone = z.infer<typeof MILESTONE>;
