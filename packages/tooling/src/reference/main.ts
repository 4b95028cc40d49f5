// `npm run docs`: writes docs/reference/ anew.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REFERENCE_FOLDER, referencePages } from './pages.ts';

const pages = await referencePages();
rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
mkdirSync(REFERENCE_FOLDER);
for (const [name, text] of Object.entries(pages)) writeFileSync(join(REFERENCE_FOLDER, name), text);
