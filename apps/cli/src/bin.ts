async function run(args: string[]): Promise<number> {
  // A host waits for this after every tool call, so it loads nothing of the board.
  if (args[0] === 'worklog' && args[1] === 'record' && !args.includes('--help')) {
    const { record } = await import('@yurtle-kanban/worklog/record');
    if (!process.stdin.isTTY) await record(process.stdin, '.', process.env);
    return 0;
  }
  const { main, processHost } = await import('./start.ts');
  return main(args, processHost());
}

// The bundle is CommonJS, which cannot await at the top level.
void run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
