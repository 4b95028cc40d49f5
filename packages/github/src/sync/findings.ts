// What a sync reports, with the keys of its JSON.

export interface Row {
  id: string | null;
  issue: number | null;
}

export interface Findings {
  repository: string;
  pulled: (Row & { title: string; new: boolean; fields: string[] })[];
  pushed: Findings['pulled'];
  conflicts: (Row & { field: string; board: string; github: string; command: string })[];
  left_out: (Row & { reason: string })[];
  failed: Findings['left_out'];
  /** Fields that hold values on one side, and have no place on the other. */
  not_synced: { board: string[]; github: string[] };
}
