export { parseDocument, type QuadOptions, type YurtleDocument } from './document.ts';
export { removeField, repairFrontmatter, setField } from './edit/fields.ts';
export { appendHistory, type HistoryObject } from './edit/history.ts';
export { setList } from './edit/lists.ts';
export { addTriple, type NewTriple } from './edit/triples.ts';
export * from './text.ts';
export { type ParsedYaml, parseYaml } from './yaml/parse-yaml.ts';
