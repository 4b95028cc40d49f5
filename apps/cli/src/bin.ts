import { processHost } from './host.ts';
import { main } from './main.ts';

// The bundle is CommonJS, which cannot await at the top level.
void main(process.argv.slice(2), processHost()).then((exitCode) => {
  process.exitCode = exitCode;
});
