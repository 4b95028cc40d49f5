import { stemmer } from 'stemmer';

const WORDS = `a about after all also an and any are as at be been before but by can could did do does for from had has
have how i if in into is it its me my of on or our s should so some such t than that the their them then there these
they this those to was we were what when where which while who why will with would you your`;

/** Terms that say nothing about a subject. They are indexed all the same, for a query that has no others. */
export const STOP_TERMS: ReadonlySet<string> = new Set(WORDS.split(/\s/).map(stemmer));
