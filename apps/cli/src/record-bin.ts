// `worklog record` is a program of its own: a host waits for it after every tool call, so it loads nothing of the board.
import { record } from '@yurtle-kanban/worklog/record';

const named = process.argv.find((_, at) => process.argv[at - 1] === '--agent');
const env = { ...process.env, YURTLE_AGENT: process.env.YURTLE_AGENT ?? named };

if (!process.stdin.isTTY) void record(process.stdin, '.', env).then((warning) => warning && console.error(warning));
