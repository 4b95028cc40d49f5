// npm builds a git dependency through `prepare`. pnpm does so through `prepack`, and also runs `prepare` after every
// install in the checkout, where a build is not wanted.
import { ensureBuilt } from './ensure-built.mjs';

if (!/pnpm[^\\/]*$/.test(process.env.npm_execpath ?? '')) ensureBuilt();
