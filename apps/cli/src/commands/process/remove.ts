import { presenter } from '../../entries/presenter.ts';
export default presenter<'remove'>({
  lines: ({ answer: { data } }) => (data.unlinked.length > 0 ? [`Unlinked from: ${data.unlinked.join(', ')}`] : []),
});
