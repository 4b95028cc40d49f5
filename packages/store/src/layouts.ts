import type { StoreContext } from './context.ts';
import type { Layout } from './layout.ts';
import { FOUND_THE_BOARD, placeOf, strandedWrites, tipOf } from './own-branch/place.ts';
import { withCode } from './with-code/layout.ts';

/** Chooses a project's layout. It asks anew each time, since a fetch or a checkout can change the answer. */
export class Layouts {
  readonly #store: StoreContext;
  readonly #withCode: Layout;
  #own: { key: string; layout: Layout } | undefined;
  #hasWarned = false;

  constructor(store: StoreContext) {
    this.#store = store;
    this.#withCode = withCode(store);
  }

  async current(): Promise<Layout> {
    const { project } = this.#store;
    const place = await placeOf(this.#store);
    const tip = place && tipOf(project, place);
    if (place && (place.isNamed || tip?.isMarked || (place.isReferredTo && !tip))) {
      const key = `${place.remote} ${place.branch}`;
      const { ownBranch } = await import('./own-branch/layout.ts');
      if (this.#own?.key !== key) this.#own = { key, layout: ownBranch(this.#store, place) };
      return this.#own.layout;
    }
    const stranded = place && tip && !this.#hasWarned && strandedWrites(project, place.branch);
    if (stranded) this.#store.warn(stranded);
    this.#hasWarned ||= Boolean(stranded);
    return this.#withCode;
  }

  /** As `current`, after asking the remote for a board's branch that this clone has not fetched. */
  async afterLooking(): Promise<Layout> {
    const known = await this.current();
    if (known !== this.#withCode) return known;
    await (await import('./own-branch/look.ts')).lookForBranch(this.#store);
    const found = await this.current();
    if (found !== known) this.#store.warn(FOUND_THE_BOARD);
    return found;
  }

  /** A clone of one branch may see no board, and must not start a second one beside the team's. */
  async forWriting(): Promise<Layout> {
    const layout = await this.current();
    if (layout !== this.#withCode || (await layout.config()).file !== null) return layout;
    return (await layout.read()).exists ? layout : this.afterLooking();
  }
}
