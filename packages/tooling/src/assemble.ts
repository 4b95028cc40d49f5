// Runs after tsc and the bundle, and adds what they leave out of the packages that users install.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gatherDeclarations } from './declarations.ts';
import { root } from './workspace.mjs';

gatherDeclarations(join(root, 'packages/core/dist/index.d.ts'));
gatherDeclarations(join(root, 'packages/plugins/dist/index.d.ts'));

// Packed alone, core has no themes/ above it to find.
const themesOfCore = join(root, 'packages/core/dist/themes');
rmSync(themesOfCore, { recursive: true, force: true });
cpSync(join(root, 'themes'), themesOfCore, { recursive: true });
