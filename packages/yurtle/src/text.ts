// What can be done without a YAML or Turtle parser, for callers that must start quickly.
export { appendComment, checkBodyText, replaceDescription, setChecked, setHeading } from './edit/body.ts';
export { type Body, readBody } from './text/body.ts';
export { type ChecklistItem, readChecklist } from './text/checklist.ts';
export type { Comment } from './text/comments.ts';
export { decode, type Encoding, encode, MAX_DOCUMENT_BYTES } from './text/encoding.ts';
export { type Fault, YurtleError } from './text/faults.ts';
export { hasSmallHeap } from './text/heap.ts';
export { isByStranger, isWorklog, STRANGER_ENDING, WORKLOG_OPENING } from './text/notes.ts';
export { asDescription } from './text/prose.ts';
export { type Fence, type ScannedLine, scanLines } from './text/scan.ts';
export { iriPath, localName, PREFIXES, percentDecoded, turtleIri, turtleString } from './text/turtle-encoder.ts';
export type { FieldValue, HistoryEntry, WritableValue } from './text/values.ts';
export { readWikiLinks, type WikiLink, withoutWikiLinks } from './text/wiki-links.ts';
export { writeDocument, yamlValue } from './text/yaml-encoder.ts';
