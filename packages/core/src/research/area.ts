import { relative, resolve } from 'node:path';
import type * as Hdd from '@yurtle-kanban/hdd';
import type * as Operations from '@yurtle-kanban/hdd/operations';
import type { BoardStore, ItemWriteResult, WriteOptions, WriteResult } from '@yurtle-kanban/store';
import { withKanbanErrors } from '@yurtle-kanban/store';

const operations = (): Promise<typeof Operations> => import('@yurtle-kanban/hdd/operations');

type RunResult = ItemWriteResult<Operations.RunPlace>;

/** Hypothesis-driven development: ideas, literature, papers, hypotheses, experiments, measures and runs. */
export class ResearchArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  async createIdea(input: Operations.IdeaInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createIdea, input, options);
  }

  async createLiterature(input: Operations.LiteratureInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createLiterature, input, options);
  }

  async createPaper(input: Operations.PaperInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createPaper, input, options);
  }

  async createHypothesis(input: Operations.HypothesisInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createHypothesis, input, options);
  }

  async createExperiment(input: Operations.ExperimentInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createExperiment, input, options);
  }

  async createMeasure(input: Operations.MeasureInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).createMeasure, input, options);
  }

  /** Opens a run of an experiment. `data` names it. */
  async startRun(input: Operations.StartRunInput, options?: WriteOptions): Promise<RunResult> {
    return this.#store.writeItem((await operations()).startRun, input, options);
  }

  /** Closes a run and records what it measured. */
  async finishRun(input: Operations.FinishRunInput, options?: WriteOptions): Promise<RunResult> {
    return this.#store.writeItem((await operations()).finishRun, input, options);
  }

  /** Writes into each item's Turtle the links that it lacks. `data` says what was added. */
  async backfill(options?: WriteOptions): Promise<WriteResult<Operations.Backfilled[]>> {
    return this.#store.write((await operations()).backfill, {}, options);
  }

  /** Writes the index of all studies, unless the file is up to date. A relative `output` starts at the root. */
  async writeRegistry(
    { output }: Operations.RegistryInput = {},
    options?: WriteOptions,
  ): Promise<WriteResult<{ path: string }>> {
    return this.#store.write((await operations()).writeRegistry, { output: this.#fromRoot(output) }, options);
  }

  /** The index of all studies, and whether the file holds it. */
  checkRegistry({ output }: Operations.RegistryInput = {}): Promise<{ path: string; stale: boolean; text: string }> {
    return this.#read((hdd, study, runsOf) => {
      const path = this.#fromRoot(output) ?? hdd.REGISTRY_FILE;
      const text = hdd.registryText(study, runsOf);
      return { path, stale: !hdd.fileSays(study, path, text), text };
    });
  }

  /** An experiment's runs, newest first. */
  getRuns(id: string): Promise<Hdd.RunJson[]> {
    return this.#read((hdd, study, runsOf) =>
      runsOf(study.require('experiment', id)).map((run) => hdd.runJson(run, study.board.root)),
    );
  }

  getLinks(id: string): Promise<Hdd.ResearchLinks> {
    return this.#read((hdd, study) => hdd.researchLinks(study, study.board.require(id)));
  }

  /** All studies as nodes and edges. */
  getMap(): Promise<Hdd.ResearchMap> {
    return this.#read((hdd, study, runsOf) => hdd.researchMap(study, runsOf));
  }

  validate(): Promise<Hdd.ResearchValidation> {
    return this.#read((hdd, study) => hdd.validateStudy(study));
  }

  getCriticalPath(options?: Hdd.PathOptions): Promise<Hdd.PathEntry[]> {
    return this.#read((hdd, study, runsOf) => hdd.criticalPath(study, runsOf, options));
  }

  getDevBlockers(): Promise<Hdd.DevBlocker[]> {
    return this.#read((hdd, study, runsOf) => hdd.devBlockers(study, runsOf));
  }

  /** What the runs say about a hypothesis. */
  getVerdict(id: string, options?: Hdd.VerdictOptions): Promise<Hdd.Verdict> {
    return this.#read((hdd, study, runsOf) => hdd.judge(study, study.require('hypothesis', id), runsOf, options));
  }

  /** The verdicts on a paper's hypotheses, or on all. */
  getVerdicts(paper?: string, options?: Pick<Hdd.VerdictOptions, 'being'>): Promise<Hdd.Verdict[]> {
    return this.#read((hdd, study, runsOf) => {
      const hypotheses = paper ? study.linked(study.require('paper', paper), 'hypothesis') : study.ofType('hypothesis');
      return hypotheses.map((hypothesis) => hdd.judge(study, hypothesis, runsOf, options));
    });
  }

  #read<Answer>(view: (hdd: typeof Hdd, study: Hdd.Study, runsOf: Hdd.RunsOf) => Answer): Promise<Answer> {
    const store = this.#store;
    return withKanbanErrors(async () => {
      const [board, hdd, { loadStudy }, { withRuns }] = await Promise.all([
        store.read(),
        import('@yurtle-kanban/hdd'),
        import('./study.ts'),
        import('./runs.ts'),
      ]);
      const study = await loadStudy(store, board);
      return withRuns(store, board, (runsOf) => view(hdd, study, runsOf));
    });
  }

  #fromRoot(path: string | undefined): string | undefined {
    const { root } = this.#store.project;
    return path && (relative(root, resolve(root, path)).replaceAll('\\', '/') || '.');
  }
}
