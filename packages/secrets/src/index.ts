export { readDotenv } from './dotenv.ts';
export { type SealedForLink, sealForLink } from './for-link.ts';
export { requireIdentity } from './identity.ts';
export { type KeyJson, keygen } from './keygen.ts';
export { listSecrets, type SecretRow } from './list.ts';
export { grantSecret, type Outcome, removeSecret, revokeSecret, setSecrets, type Writer } from './operations.ts';
export { readSecrets } from './read.ts';
export { runWithSecrets } from './run.ts';
export { Trust } from './trust.ts';
