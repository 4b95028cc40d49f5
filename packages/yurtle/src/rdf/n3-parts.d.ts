declare module 'n3/lib/N3Parser.js';
declare module 'n3/lib/N3DataFactory.js';
