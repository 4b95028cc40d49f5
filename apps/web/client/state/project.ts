import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { ProjectJson } from '../../src/contract.ts';
import { parameter } from './route.ts';

type BoardJson = ProjectJson['boards'][number];

export const ProjectContext = createContext<ProjectJson | undefined>(undefined);

export function useProject(): ProjectJson {
  return useContext(ProjectContext) as ProjectJson;
}

export function currentBoard({ boards, default_board }: ProjectJson): BoardJson {
  const named = (name: string): BoardJson | undefined => boards.find((board) => board.name === name);
  return named(parameter('board')) ?? (named(default_board) as BoardJson);
}
