import { presenter } from '../../entries/presenter.ts';
import { escapeLines } from '../../terminal/escape.ts';

export default presenter<'migrate'>({
  text({ cli, answer }) {
    const steps = answer.data;
    if (!cli.writeOptions.dryRun || steps.length === 0)
      return cli.describeWrite(
        answer,
        steps.map(({ description }) => description),
      );
    const indented = (text: string): string =>
      text
        .replace(/\r\n?/g, '\n')
        .trimEnd()
        .replace(/^(?=.)/gm, '  ');
    const previews = steps.flatMap(({ name, description, files }) => [
      cli.colors.bold(`Would run ${name}: ${description}`),
      ...files.map(({ path, text }) => escapeLines(`${path}:\n${indented(text ?? '(removed)')}`)),
    ]);
    return previews.join('\n');
  },
});
