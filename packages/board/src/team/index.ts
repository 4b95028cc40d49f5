// The rules of shared work that a plain read may need. Its writes are in `./operations`.
export { type Age, type AgedPage, type AgingOptions, listAged } from './aging.ts';
export { diffBoards, type FieldChange, type ItemChange } from './diff.ts';
export { LEASE_KEYS, leaseEnd } from './leases.ts';
export { listPickable, type PickablePage } from './pickable.ts';
export { type Agent, type AgentState, silenceUntil, stateOf } from './roster.ts';
