#!/usr/bin/env node
import { launch } from './launch.ts';

process.argv.splice(2, 0, 'mcp');
launch();
