import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bestPositions, duplicateScores, openIndex, rankByExample, rankByText, snippetsOf } from '../src/index.ts';
import { corpusOf, doc } from './corpora.ts';

async function search(documents, text) {
  const { scores } = rankByText(await openIndex(corpusOf(documents)), text);
  return bestPositions(scores, 10).map((position) => documents[position].title);
}

describe('search', () => {
  const documents = [
    doc('Timer stops when the screen locks'),
    doc('Crème brûlée', 'Große Smørrebrød'),
    doc('東京タワーの検索'),
    doc('京都の寺'),
    doc('Override readVectored in HTTPServer'),
    doc('Bump jetty to 9.4.35'),
    doc('Port to C++ 🚀'),
    doc('Tagged', '', { tags: ['mobile'] }),
    doc('Discussed', '', { comments: ['Waiting for the authentication team'] }),
    doc('Ошибка входа'),
  ];

  test.each([
    ['stopped timers', 'Timer stops when the screen locks'],
    ['creme', 'Crème brûlée'],
    ['BRU\u0302LE\u0301E', 'Crème brûlée'],
    ['grosse smorrebrod', 'Crème brûlée'],
    ['東京', '東京タワーの検索'],
    ['ﾀﾜｰ', '東京タワーの検索'],
    ['寺', '京都の寺'],
    ['vectored read', 'Override readVectored in HTTPServer'],
    ['httpserver', 'Override readVectored in HTTPServer'],
    ['9.4', 'Bump jetty to 9.4.35'],
    ['c++', 'Port to C++ 🚀'],
    ['🚀', 'Port to C++ 🚀'],
    ['mobile', 'Tagged'],
    ['auth', 'Discussed'],
    ['sceren', 'Timer stops when the screen locks'],
    ['the jetty', 'Bump jetty to 9.4.35'],
    ['when', 'Timer stops when the screen locks'],
    ['ОШИБКА', 'Ошибка входа'],
  ])('%s finds only "%s"', async (text, title) => {
    expect(await search(documents, text)).toEqual([title]);
  });

  test.each(['zeppelin', '', '?!', 'constructor'])('"%s" finds nothing', async (text) => {
    expect(await search(documents, text)).toEqual([]);
    expect(await search([], text)).toEqual([]);
  });

  test('a word in the title counts for more than one in the body', async () => {
    expect(await search([doc('Notes', 'the cache'), doc('Cache', 'the notes')], 'cache')).toEqual(['Cache', 'Notes']);
  });

  test('of two equal matches, the one that resembles the best match comes first', async () => {
    const reports = [
      doc('Crash drawing', 'canvas brush'),
      doc('Crash paying', 'stripe token'),
      doc('Checkout crash', 'stripe token'),
    ];
    expect(await search(reports, 'checkout crash')).toEqual(['Checkout crash', 'Crash paying', 'Crash drawing']);
  });

  test('a crowd of near matches does not pass the best match', async () => {
    const crowd = [1, 2, 3, 4].map(() => doc('Export report page', 'same words everywhere'));
    expect((await search([...crowd, doc('Export report', 'quite another body')], 'export report'))[0]).toBe(
      'Export report',
    );
  });

  test('megabytes without a space are indexed', async () => {
    expect(await search([doc('Blob', `${'é'.repeat(3_000_000)} needle`)], 'needle')).toEqual(['Blob']);
  });

  test('scores stay between 0 and 1 for any text', async () => {
    const text = fc.string({ unit: 'binary' });
    await fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 5 }), text, async (titles, query) => {
        const index = await openIndex(corpusOf(titles.map((title) => doc(title, query))));
        const scores = [...rankByText(index, query).scores, ...rankByExample(index, 0).scores];
        expect(scores.every((score) => score >= 0 && score < 1.000001)).toBe(true);
      }),
    );
  });
});

test('similar documents share a subject, and leave out the document itself', async () => {
  const documents = [
    doc('Timer stops on the lock screen', 'The countdown freezes'),
    doc('Export the recipes', 'As a PDF'),
    doc('Theme for the screen'),
    doc('Tablet timer freezes', 'No countdown'),
  ];
  expect(bestPositions(rankByExample(await openIndex(corpusOf(documents)), 0).scores, 10)).toEqual([3, 2]);
});

describe('duplicate scores', () => {
  const score = async (existing, draft) => duplicateScores(await openIndex(corpusOf([existing])), draft)[0];

  test('the same title is 100, whatever its case, accents and body', async () => {
    expect(await score(doc('Café menu: import', 'Long text'), doc('cafe menu import', 'Other text'))).toBe(100);
  });

  test('a rewording is high, a changed subject is middling and nothing shared is 0', async () => {
    const timer = doc('Timer stops when the screen locks');
    expect(await score(timer, doc('The timer stopped if screen is locked'))).toBeGreaterThan(90);
    expect(await score(timer, doc('Music stops when the screen locks'))).toBeLessThan(70);
    expect(await score(timer, doc('Export recipes'))).toBe(0);
  });

  test('a shared body raises the score, but a shared template alone makes no duplicate', async () => {
    const body = 'Steps to reproduce, expected result, actual result, acceptance criteria';
    expect(await score(doc('Login fails', body), doc('Login broken', body))).toBeGreaterThan(
      await score(doc('Login fails', body), doc('Login broken')),
    );
    expect(await score(doc('Login fails', body), doc('Slow export', body))).toBeLessThanOrEqual(50);
  });
});

describe('snippets', () => {
  const snippetOf = (document, terms) => snippetsOf([document], terms)[0];
  const marked = ({ text, marks }) => marks.map(([start, end]) => text.slice(start, end));

  test('show the passage with most of the words', () => {
    const filler = 'lorem ipsum '.repeat(30);
    const snippet = snippetOf(
      doc('T', `timer ${filler}Timers stop\non a locked screen ${filler}`),
      new Set(['timer', 'lock']),
    );
    expect(snippet.text).toMatch(/^….*Timers stop on a locked screen.*…$/);
    expect(marked(snippet)).toEqual(['Timers', 'locked']);
  });

  test('come from comments and tags too, and else from the start of the body', () => {
    const document = doc('T', 'Body', { comments: ['Try the crème'], tags: ['food'] });
    expect(marked(snippetOf(document, new Set(['creme', 'food'])))).toEqual(['crème', 'food']);
    expect(snippetOf(doc('T', '## Just\n\n- [ ] this.'), new Set(['t']))).toEqual({ text: 'Just this.', marks: [] });
  });
});

test('the best positions are those of a full sort', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(4)), fc.integer({ min: 1, max: 15 }), async (scores, limit) => {
      const sorted = [...scores.keys()].filter((at) => scores[at] > 0).sort((a, b) => scores[b] - scores[a]);
      expect(bestPositions(Float64Array.from(scores), limit)).toEqual(sorted.slice(0, limit));
    }),
  );
});
