export { prefixedName, QUERY_PREFIXES } from './namespaces.ts';
export { writeRdf } from './write.ts';
