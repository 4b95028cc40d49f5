/** The common ancestor and the two versions that grew from it. */
export interface Sides<Version> {
  base: Version;
  ours: Version;
  theirs: Version;
}

export interface Merged {
  text: string;
  /** The fields, or `body`, `history` or `frontmatter`, where conflict markers were written. */
  conflicts: string[];
}

/** What a conflict is called, and the length of its markers. */
export interface Part {
  name: string;
  markerSize: number;
}

/** Fields that are one side's, whatever the other side made of them. */
export interface Settled {
  side: 'ours' | 'theirs';
  keys: readonly string[];
}

export function mapSides<From, To>(sides: Sides<From>, map: (version: From) => To): Sides<To> {
  return { base: map(sides.base), ours: map(sides.ours), theirs: map(sides.theirs) };
}

export function pickSides<Version, Key extends keyof Version>(sides: Sides<Version>, key: Key): Sides<Version[Key]> {
  return mapSides(sides, (version) => version[key]);
}

/** The side to take, unless both changed and in different ways. */
export function changedSide<Version>({ base, ours, theirs }: Sides<Version>): 'ours' | 'theirs' | undefined {
  if (ours === theirs || theirs === base) return 'ours';
  return ours === base ? 'theirs' : undefined;
}

export function clean(text: string): Merged {
  return { text, conflicts: [] };
}

export function conflict(ours: string, theirs: string, { name, markerSize }: Part): Merged {
  const [open, middle, close] = ['<', '=', '>'].map((character) => character.repeat(markerSize));
  return { text: `${open} ours\n${endLine(ours)}${middle}\n${endLine(theirs)}${close} theirs\n`, conflicts: [name] };
}

export function joinMerged(parts: Merged[]): Merged {
  return {
    text: parts.map(({ text }) => text).join(''),
    conflicts: [...new Set(parts.flatMap(({ conflicts }) => conflicts))],
  };
}

export function endLine(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
