export type { McpHandler } from './routes/mcp.ts';
export { type ServerOptions, startServer, type WebServer } from './server.ts';
