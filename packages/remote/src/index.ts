export { isLoopback, serverAddress } from './address.ts';
export { Connection, type ConnectionOptions } from './connection.ts';
export { needsCheckout } from './needs-checkout.ts';
export { decodeOutcome, encodeOutcome, OUTCOME_TYPE, type SentOutcome } from './outcome.ts';
