#!/usr/bin/env node
// Loads the other bin rather than its parts, so that the bundle is not split any further for this one.
process.argv.splice(2, 0, 'mcp');
await import('./bin.ts');
