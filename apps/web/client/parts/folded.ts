import { useMemo, useState } from 'preact/hooks';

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

export function toggled(list: readonly string[], entry: string): string[] {
  const others = list.filter((each) => each.toLowerCase() !== entry.toLowerCase());
  return others.length < list.length ? others : [...list, entry];
}
