// `worklog record` is a program of its own: a host waits for it after every tool call, so it loads nothing of the board.
import { record } from '@yurtle-kanban/worklog/record';

if (!process.stdin.isTTY) void record(process.stdin, '.', process.env);
