import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function installHook(gitDir, name, script) {
  mkdirSync(join(gitDir, 'hooks'), { recursive: true });
  writeFileSync(join(gitDir, 'hooks', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
}
