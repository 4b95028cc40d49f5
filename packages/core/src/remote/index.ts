export { needsCheckout } from '@yurtle-kanban/remote';
export { connectTo } from './backing.ts';
