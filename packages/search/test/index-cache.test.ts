import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openIndex } from '../src/index.ts';
import { corpusOf, doc, memoryCache } from './corpora.ts';

test('only new and changed documents are read', async () => {
  const cache = memoryCache();
  await openIndex(corpusOf([doc('one'), doc('two'), doc('three')]), cache);
  const next = corpusOf([doc('three'), doc('two', 'edited'), doc('four')]);
  await openIndex(next, cache);
  await openIndex(next, cache);
  expect(next.reads).toEqual(['two', 'four']);
});

test('after any history of updates the index is that of a fresh build', async () => {
  const word = fc.constantFrom('alpha', 'betaGamma', 'the', 'crème', '東京', '1.2', 'zeta', 'a', 'omega');
  const text = fc.array(word, { maxLength: 4 }).map((words) => words.join(' '));
  const pool = fc.array(fc.tuple(text, text), { minLength: 6, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(pool, fc.array(fc.array(fc.nat(5))), async (texts, history) => {
      const cache = memoryCache();
      for (const picks of history) {
        const corpus = corpusOf(picks.map((pick) => doc(...texts[pick])));
        expect(await openIndex(corpus, cache)).toEqual(await openIndex(corpus));
        expect(await openIndex(corpus, cache)).toEqual(await openIndex(corpus));
      }
    }),
  );
});

test('a damaged or cut-off index is rebuilt', async () => {
  const corpus = corpusOf([doc('Timer stops', 'on the lock screen'), doc('Export recipes')]);
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 255 }), fc.boolean(), async (place, bits, cut) => {
      const cache = memoryCache();
      const fresh = await openIndex(corpus, cache);
      const [[name, bytes]] = cache.files;
      bytes[place % bytes.length] ^= bits;
      if (cut) cache.write(name, bytes.subarray(0, place % bytes.length));
      expect(await openIndex(corpus, cache)).toEqual(fresh);
    }),
  );
});
