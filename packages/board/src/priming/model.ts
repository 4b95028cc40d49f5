/** Where an agent stands. Each `more` counts what there was no room for, and a text that was cut ends in `…`. */
export interface Priming {
  agent: string;
  /** False when the name is only git's or the login's, which agents may share. */
  named: boolean;
  halted?: string;
  holding: Held[];
  more_held?: number;
  /** For an agent that gave no name: who has work in progress, since one of them may be itself. */
  working?: string[];
  next: { id: string; title: string } | null;
  rules: string[];
  more_rules?: number;
}

export interface Held {
  id: string;
  title: string;
  status: string;
  /** Set when that is someone else. */
  assignee?: string;
  lease_until?: string;
  moves_to?: string[];
  open_criteria?: { number: number; text: string }[];
  more_criteria?: number;
  handoff?: string;
  /** Unless the hand-off is the last. */
  last_comment?: string;
}
