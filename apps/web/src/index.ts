export { type ServerOptions, startServer, type WebServer } from './server.ts';
