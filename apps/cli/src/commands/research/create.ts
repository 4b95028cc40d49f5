import { presenter } from '../../entries/presenter.ts';
/** Serves the `create` of every research type. */
export default presenter<'idea.create'>({
  lines({ answer: { item, files } }) {
    const parents = files.filter((path) => path !== item?.path && path.endsWith('.md'));
    return [`File: ${item?.path}`, ...parents.map((path) => `Linked from: ${path}`)];
  },
});
