export { CSV_HEADERS } from './csv/columns.ts';
export { decodeSource, MAX_SOURCE_BYTES } from './decode-source.ts';
export { type ImportReport, type PlanOptions, planImport } from './plan/plan-import.ts';
export { type ReadOptions, readTrackerFile } from './read-tracker.ts';
export type { Link, LinkKind, SkippedRecord, Tracker, TrackerComment, TrackerRecord } from './record.ts';
export { readBacklogMd, type SourceFile } from './sources/backlog-md.ts';
export { trackerOfItems } from './sources/given-items.ts';
