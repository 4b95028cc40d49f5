import { relative } from 'node:path';
import type { AnnotationProperties } from '@actions/core';
import type { Board, Finding } from '@yurtle-kanban/core';
import { findRepository } from '@yurtle-kanban/git/locate';

/** Findings that are about a frontmatter key, and come without a line. */
const KEYS: Record<string, string> = {
  duplicate_id: 'id',
  filename_mismatch: 'id',
  dangling_dependency: 'depends_on',
  dependency_cycle: 'depends_on',
  bad_supersession: '(?:superseded_by|resolution)',
  unknown_resolution: 'resolution',
  malformed_bounce_stamp: 'bounce\\w+',
};

/** Where GitHub shows a finding: its path from the top of the repository, and its line. */
export function placeOf(board: Board, { type, file, line }: Finding): AnnotationProperties {
  if (!file) return { title: type };
  const top = findRepository(board.root)?.topLevel ?? board.root;
  return {
    title: type,
    file: relative(top, file).replaceAll('\\', '/'),
    startLine: line ?? lineOfKey(board, file, KEYS[type]),
  };
}

function lineOfKey(board: Board, path: string, key: string | undefined): number {
  if (!key) return 1;
  const pattern = new RegExp(`^["']?${key}["']?\\s*:`, 'i');
  const lines = board.readText({ path }).split(/\r\n?|\n/);
  return Math.max(1, lines.findIndex((text) => pattern.test(text)) + 1);
}
