export { type CloseInput, type Closing, closeFromPullRequest } from './close.ts';
