export type { Contents, Handles, Sample } from '../items/contents.ts';
export { ItemHandle, type Standing } from '../items/handle.ts';
export { standingOrders } from '../items/order.ts';
export { type Term, termsOf } from '../items/terms.ts';
export { onDemand } from './on-demand.ts';
export { Staging } from './staging.ts';
