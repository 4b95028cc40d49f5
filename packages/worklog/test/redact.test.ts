import { expect, test } from 'vitest';
import { redact, withSecrets } from '../src/redact.ts';

const SHAPES = [
  ...['ghp_', 'github_pat_', 'glpat-', 'sk-ant-', 'xoxb-', 'npm_', 'eyJhbGciOiJIUzI1.e30.'].map((start) => `${start}%`),
  '-----BEGIN RSA PRIVATE KEY-----\n%\n-----END RSA PRIVATE KEY-----',
  'https://me:p@%@example.com/a',
  'AGE-SECRET-KEY-1%',
  'yk_%',
  'login --password %',
  'login --token="a %"',
  'export DB_PASSWORD=%',
  'KEY=%',
  '{"apiKey": "%"}',
  'curl -H "Authorization: Basic %"',
  'curl -u me:%',
  'mysql -h db -p%',
  'https://example.com/?a=1&access_token=%',
];

test('no secret is left, whatever its kind and the text around it', () => {
  let seed = 16;
  const pick = (from) => {
    seed = (seed * 48271) % 2147483647;
    return from[seed % from.length];
  };
  for (let round = 0; round < 2000; round++) {
    const secret = Array.from({ length: 36 }, () => pick('abcdefXYZ0123456789')).join('');
    const text = `${pick(['', 'ran ', 'a=b\n', 'é: '])}${pick(SHAPES).replace('%', secret)}${pick(['', ' ok', '\n'])}`;
    expect(redact(text), text).not.toContain(secret);
    expect(redact(`saw ${secret}.`, { MY_TOKEN: secret })).toBe('saw [redacted].');
  }
});

test("a share link loses its token and its secret's key", () => {
  const link = `https://board.example/s/${'0f'.repeat(24)}#AGE-SECRET-KEY-1${'Q7'.repeat(29)}`;
  expect(redact(link)).toBe('https://board.example/s/[redacted]#[redacted]');
});

test('ordinary text stays', () => {
  const text = 'git push -u origin task-1; mkdir -p /home/a/src; the token ran out; --author sam max_tokens=5';
  expect(redact(text, { PWD: '/home/a', USE_AUTH: 'true' })).toBe(text);
});

test('a secret that was handed over is hidden whatever its name, in its usual spellings', () => {
  const env = withSecrets({ PLAIN: 'kept' }, { DB: 'a "b"/c', DEBUG: '1' });
  const text = `kept 1 a "b"/c ${JSON.stringify(env.DB)} ${encodeURIComponent(env.DB)} ${btoa(env.DB)}`;
  expect(redact(text, env)).toBe('kept 1 [redacted] "[redacted]" [redacted] [redacted]==');
});
