export { needsCheckout } from '@yurtle-kanban/remote';
export { connectTo, remoteBacking } from './backing.ts';
