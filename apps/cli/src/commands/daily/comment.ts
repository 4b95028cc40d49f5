import { presenter } from '../../entries/presenter.ts';
export default presenter<'comment'>({
  flags: (command) => command.options.find(({ long }) => long === '--author')?.conflicts('agent'),
});
