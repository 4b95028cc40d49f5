import { redact } from '@yurtle-kanban/worklog/redact';
import type { Site } from './site.ts';

export function redactFor(site: Site): (text: string) => string {
  return (text) => redact(text, { ...site.store.env, ...site.env });
}
