export { needsCheckout } from '@yurtle-kanban/remote';
export { type ConnectOptions, connectTo, remoteBacking } from './backing.ts';
