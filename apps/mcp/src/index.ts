export { answerMcp } from './http.ts';
export { relayMcp } from './relay.ts';
export { serveMcp } from './server.ts';
export type { McpOptions } from './session.ts';
