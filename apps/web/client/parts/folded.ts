import { useMemo, useState } from 'preact/hooks';
import { toggled } from '../state/fields.ts';

/** The columns, lanes or groups that this browser shows collapsed, and the function that toggles one. */
export function useFolded(key: string): [readonly string[], (name: string) => void] {
  const [changes, setChanges] = useState(0);
  const folded = useMemo((): string[] => JSON.parse(localStorage.getItem(`folded ${key}`) ?? '[]'), [key, changes]);
  const toggle = (name: string): void => {
    localStorage.setItem(`folded ${key}`, JSON.stringify(toggled(folded, name)));
    setChanges(changes + 1);
  };
  return [folded, toggle];
}
