import fc from 'fast-check';
import matter from 'gray-matter';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseDocument, parseYaml, repairFrontmatter, writeDocument, yamlValue } from '../src/index.ts';
import { readFlat } from '../src/yaml/flat.ts';
import { anyText, doc, markdown, messyYaml } from './samples.ts';

const read = (text: string) => parseDocument(text, 'a.md');
const codes = (text: string) => read(text).faults.map(({ code, line }) => `${code}:${line}`);

describe('reading', () => {
  test('scalars are kept as typed, and typed apart', () => {
    const { fields, values } = read(
      doc('a: 007\nb: 1.10\nc: no\nd: ~\ne:\nf: [yes, null, "null"]\ng: 2026-02-30\nh: !!str 5'),
    );
    expect(fields).toEqual({
      a: '007',
      b: '1.10',
      c: 'no',
      d: null,
      e: null,
      f: ['yes', null, 'null'],
      g: '2026-02-30',
      h: '5',
    });
    expect(values).toMatchObject({ a: '007', b: 1.1, c: false, f: [true, null, 'null'], g: '2026-02-30', h: '5' });
  });

  test.each([
    ['dashes in a value', '---\ntitle: "A --- B"\n---\n', 'A --- B', 2],
    ['a comment on the opener', '--- # generated\ntitle: x\n---\n', 'x', 2],
    ['blank lines above', '\n \n---\ntitle: x\n---\n', 'x', 4],
    ['spaces after the dashes', '--- \ntitle: x \n---\t\n', 'x', 2],
    ['a byte order mark', '\ufeff---\ntitle: x\n---', 'x', 2],
    ['CR line ends', '---\rid: 1\rtitle: x\r---\r', 'x', 3],
    ['a key in capitals', '---\nTitle: x\n---\n', 'x', 2],
    ['a tab after the colon', '---\ntitle:\tx\n---\n', 'x', 2],
    ['a no-break space before the colon', '---\ntitle\xa0: x\n---\n', 'x', 2],
    ['a merge key', '---\nd: &d {title: x}\n<<: *d\n---\n', 'x', 2],
  ])('%s', (_, text, title, line) => {
    const document = read(text);
    expect([document.fields.title, document.lineOf('title'), document.faults]).toEqual([title, line, []]);
  });

  test('keys that objects inherit are plain data', () => {
    const { fields } = read(doc('__proto__: {status: done}'));
    expect([Object.keys(fields), fields.status, fields.constructor]).toEqual([['__proto__'], undefined, undefined]);
  });

  test('a plain note and empty frontmatter have no fields and no faults', () => {
    expect(read('# Note\n')).toMatchObject({ dialect: 'none', fields: {}, faults: [] });
    expect(read(doc('# nothing'))).toMatchObject({ dialect: 'yaml', fields: {}, faults: [] });
  });

  test.each([
    ['no closer', '---\nid: 1\n', 'bad_frontmatter:1'],
    ['a list', doc('- a'), 'bad_frontmatter:2'],
    ['a scalar', doc('words'), 'bad_frontmatter:2'],
    ['an open list', doc('id: 1\ntags: [a, b'), 'bad_frontmatter:3'],
    ['an open quote', doc('id: 1\ntitle: "a'), 'bad_frontmatter:3'],
    ['an alias without an anchor', doc('id: *a'), 'bad_frontmatter:2'],
    ['a merge conflict', doc('id: 1\n<<<<<<< ours\na: 1\n=======\na: 2\n>>>>>>> theirs'), 'merge_conflict:3'],
  ])('%s is an error with its line', (_, text, expected) => {
    expect(codes(text)).toEqual([expected]);
    expect(read(text).faults[0]).toMatchObject({ file: 'a.md', severity: 'error' });
  });

  test('a repeated key warns, and the lower-case or later one counts', () => {
    expect(read(doc('a: 1\na: 2\nA: 3')).fields).toEqual({ a: '2' });
    expect(codes(doc('a: 1\na: 2'))).toEqual(['duplicate_key:3']);
  });

  test('a title that a comment cuts short warns', () => {
    expect(codes(doc('title: Fix #12 again'))).toEqual(['cut_title:2']);
    expect(codes(doc('title: Fix # a remark'))).toEqual([]);
  });

  test('nothing makes it throw', () => {
    fc.assert(
      fc.property(fc.oneof(messyYaml, anyText), markdown, (yaml, body) => {
        const document = read(doc(yaml, body));
        expect(document.tripleCount).toBeLessThanOrEqual(document.quads().length);
      }),
    );
  });
});

describe('slips', () => {
  test.each([
    ['a: @sam', '@sam', 'a: "@sam"'],
    ['a: @sam  # lead', '@sam', 'a: "@sam"  # lead'],
    ['a: Fix: the thing', 'Fix: the thing', 'a: "Fix: the thing"'],
    ['a: To do:', 'To do:', 'a: "To do:"'],
    ['a: [WIP] Login', '[WIP] Login', 'a: "[WIP] Login"'],
    ['a: `yk` crashes', '`yk` crashes', 'a: "`yk` crashes"'],
    ['a: *Really* slow', '*Really* slow', 'a: "*Really* slow"'],
    ['a: !important fix', '!important fix', 'a: "!important fix"'],
    ['a: "Save" and "Load"', '"Save" and "Load"', 'a: "\\"Save\\" and \\"Load\\""'],
    ['a: "say "hi""', 'say "hi"', 'a: "say \\"hi\\""'],
    ['a: "C:\\dir\\x"', 'C:\\dir\\x', 'a: "C:\\\\dir\\\\x"'],
    ["a: 'it's'", "it's", 'a: "it\'s"'],
    ['a: [@sam, kim]', ['@sam', 'kim'], 'a: ["@sam", kim]'],
    ['a:\n  - @sam', ['@sam'], 'a:\n  - "@sam"'],
    ['a:\n\t- x', ['x'], 'a:\n  - x'],
    ['a:done', 'done', 'a: done'],
    ['a:\xa0done', 'done', 'a: done'],
  ])('%j is read as meant, and can be repaired', (yaml, value, repaired) => {
    const text = doc(`id: 1\n${yaml}\nz: |\n  k: @kept`, 'body');
    expect(read(text).fields).toEqual({ id: '1', a: value, z: 'k: @kept\n' });
    expect(read(text).faults).toMatchObject([{ code: 'lenient_yaml', severity: 'warning', fixable: true }]);
    expect(repairFrontmatter(text)).toBe(text.replace(yaml, repaired));
  });

  test('a repair keeps every value and leaves nothing to repair', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          messyYaml,
          anyText.map((text) => `a: ${text}`),
        ),
        (yaml) => {
          const before = read(doc(yaml));
          if (before.faults.some(({ severity }) => severity === 'error')) return;
          const after = read(repairFrontmatter(doc(yaml)));
          expect(after.fields).toEqual(before.fields);
          expect(after.faults.filter(({ fixable }) => fixable)).toEqual([]);
        },
      ),
    );
  });
});

describe('limits', () => {
  const nested = (depth: number) => `a: ${'['.repeat(depth - 1)}x${']'.repeat(depth - 1)}`;
  const bomb = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`).join('\n');

  test('a field that holds itself is dropped, and the rest is kept', () => {
    const document = read(doc('id: 1\ntags: &a [x, *a]'));
    expect(document.fields).toEqual({ id: '1' });
    expect(document.faults).toMatchObject([{ code: 'dropped_field', line: 3 }]);
  });

  test('aliases are not expanded past 10,000 values', () => {
    const { fields } = read(doc(`k0: &k0 x\n${bomb}\nid: 1`));
    expect([fields.id, fields.k1, fields.k30]).toEqual(['1', ['x', 'x'], undefined]);
    expect(() => parseYaml(`k0: &k0 x\n${bomb}`, 'c.yaml')).toThrow(/10,000 values/);
  });

  test('64 levels are read and more are refused', () => {
    expect(codes(doc(nested(64)))).toEqual([]);
    expect(() => parseYaml(nested(65), 'c.yaml')).toThrow(/64 levels/);
    expect(read(doc(nested(1_000_000))).faults[0]?.message).toMatch(/64 levels/);
    expect(() => parseYaml('- '.repeat(100_000), 'c.yaml')).toThrow(/64 levels/);
  });
});

describe('YAML files', () => {
  test('values are typed, and each has a line', () => {
    const { value, lineOf } = parseYaml('version: 2.0\r\nboards:\r\n  - name: a\r\n    on: yes\r\n', 'c.yaml');
    expect(value).toEqual({ version: 2, boards: [{ name: 'a', on: true }] });
    expect([lineOf(['boards']), lineOf(['boards', 0, 'on']), lineOf(['boards', 0, 'missing', 1])]).toEqual([2, 4, 3]);
    expect(parseYaml('', 'c.yaml').value).toBeNull();
  });

  test.each([
    ['a:\xa0b\nc: 1', /plain space belongs after the colon/],
    ['a:\n\tb: 1', /plain spaces only/],
    ['ignore: **/old/**', /needs quotes/],
  ])('the slip in %j is named', (text, message) => {
    expect(() => parseYaml(text, 'c.yaml')).toThrow(message);
  });

  test('an error has its file and line', () => {
    expect(() => parseYaml('a: 1\nb: [\n', 'c.yaml')).toThrow(expect.objectContaining({ file: 'c.yaml', line: 2 }));
  });
});

describe('writing', () => {
  test('a new document has the standard layout', () => {
    const text = writeDocument(
      [
        ['id', 'FEAT-007'],
        ['title', { quoted: 'Say "hi"' }],
        ['created', { date: '2026-02-02' }],
        ['tags', ['ui', 'no']],
        ['owner', null],
        ['more', { map: { n: [1e21, true] } }],
      ],
      '# Hi\n',
    );
    expect(text).toBe(
      '---\nid: FEAT-007\ntitle: "Say \\"hi\\""\ncreated: 2026-02-02\ntags: [ui, "no"]\nowner: null\nmore: {"n": [1.0e+21, true]}\n---\n\n# Hi\n',
    );
  });

  test('any text reads back the same here, in gray-matter, and in both versions of YAML', () => {
    fc.assert(
      fc.property(anyText, fc.array(anyText, { maxLength: 3 }), (title, tags) => {
        const text = writeDocument(
          [
            ['title', title],
            ['tags', tags],
          ],
          'body',
        );
        expect(read(text).values).toEqual({ title, tags });
        expect(matter(text, {}).data).toEqual({ title, tags });
        for (const version of ['1.1', '1.2'] as const) expect(parse(yamlValue([title]), { version })).toEqual([title]);
      }),
    );
  });
});

test('the quick reader of flat frontmatter agrees with the YAML parser', () => {
  const value = fc.oneof(anyText, fc.stringMatching(/^[a-z0-9 .'@(-]{0,6}$/));
  const written = fc.oneof(
    value,
    value.map((text) => `"${text}"`),
    fc.array(value, { maxLength: 3 }).map((list) => `[${list.join(', ')}]`),
  );
  let compared = 0;
  fc.assert(
    fc.property(written, (text) => {
      const source = `key: ${text}\n`;
      const flat = readFlat(source, 1);
      if (!flat) return;
      compared++;
      expect(Object.fromEntries(flat.map((field) => [field.key, field.value]))).toEqual(
        parseYaml(source, 'c.yaml').value,
      );
    }),
  );
  expect(compared).toBeGreaterThan(20);
});
