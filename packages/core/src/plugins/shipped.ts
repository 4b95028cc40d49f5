import type { Surroundings } from '@yurtle-kanban/plugins/survey';

/** The plugins that ship with us, by name. They need no trust, and their commands work before the config names them. */
export const SHIPPED: Surroundings['shipped'] = {
  github: async () => (await import('@yurtle-kanban/github')).default,
};
