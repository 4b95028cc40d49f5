import { presenter } from '../../entries/presenter.ts';
import { fileLine } from '../../terminal/file-line.ts';
/** Serves the `create` of every research type. */
export default presenter<'idea.create'>({
  lines({ answer: { item, files }, board }) {
    const parents = files.filter((path) => path !== item?.path && path.endsWith('.md'));
    return [...fileLine(board, item?.path), ...parents.map((path) => `Linked from: ${path}`)];
  },
});
