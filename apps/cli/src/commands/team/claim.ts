import { presenter } from '../../entries/presenter.ts';
export default presenter<'claim'>({
  async lines({ json }) {
    const { lease_until: until } = (await json()) as { lease_until: string | null };
    return until ? [`Lease until ${until}`] : [];
  },
});
