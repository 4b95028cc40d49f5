const LONGEST = 50;

/** Latin letters that are not a plain one with a mark. */
const SPELT_OUT: Record<string, string> = {
  ...{ ß: 'ss', ẞ: 'SS', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', ı: 'i', ə: 'e', Ə: 'E' },
  ...{ đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', þ: 'th', Þ: 'Th', ħ: 'h', Ħ: 'H', ŋ: 'ng', Ŋ: 'Ng', ŧ: 't', Ŧ: 'T', ĸ: 'k' },
};

/**
 * A title as part of a file's name. It is plain ASCII, which every file system stores alike: Latin letters lose their
 * marks, and other scripts are left out.
 */
export function slugOf(title: string): string {
  return title
    .replace(/\p{L}/gu, (letter) => Array.from(letter.normalize('NFKD'), (part) => SPELT_OUT[part] ?? part).join(''))
    .replace(/[^A-Za-z0-9\s-]/g, '')
    .trim()
    .replace(/\s+/g, '-')
    .slice(0, LONGEST);
}
