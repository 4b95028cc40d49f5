import type { Site } from './site.ts';

export function redactFor(_site: Site): (text: string) => string {
  return (text) => text;
}
