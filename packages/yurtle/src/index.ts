export { parseDocument, type YurtleDocument } from './document.ts';
export { addChecklistItem, removeChecklistItem, setChecklistText, startChecklist } from './edit/checklist.ts';
export { replaceComment } from './edit/comments.ts';
export { removeField, repairFrontmatter, setField } from './edit/fields.ts';
export { appendHistory, type HistoryObject, withHistoryOf } from './edit/history.ts';
export { replaceLabels } from './edit/labels.ts';
export { setList } from './edit/lists.ts';
export { addTriple, type NewTriple } from './edit/triples.ts';
export type { QuadOptions } from './rdf/statements.ts';
export { checkDensity } from './text/density.ts';
export { findFrontmatter } from './text/frontmatter-span.ts';
export {
  appendComment,
  type Body,
  type ChecklistItem,
  type Comment,
  checkBodyText,
  decode,
  type Encoding,
  encode,
  type Fault,
  type Fence,
  type FieldValue,
  type HistoryEntry,
  iriPath,
  MAX_DOCUMENT_BYTES,
  PREFIXES,
  readBody,
  readChecklist,
  readWikiLinks,
  replaceDescription,
  type ScannedLine,
  scanLines,
  setChecked,
  setHeading,
  turtleIri,
  turtleString,
  type WikiLink,
  type WritableValue,
  writeDocument,
  YurtleError,
  yamlValue,
} from './text.ts';
export { type ParsedYaml, parseYaml } from './yaml/parse-yaml.ts';
