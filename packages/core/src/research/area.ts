import type * as Hdd from '@yurtle-kanban/hdd';
import type * as Operations from '@yurtle-kanban/hdd/operations';
import type { ItemWriteResult, WriteOptions, WriteResult } from '@yurtle-kanban/store';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';

type RunResult = ItemWriteResult<Operations.RunPlace>;

/** Hypothesis-driven development: ideas, literature, papers, hypotheses, experiments, measures and runs. */
export class ResearchArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  createIdea(input: Operations.IdeaInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('idea.create', input, options);
  }

  createLiterature(input: Operations.LiteratureInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('literature.create', input, options);
  }

  createPaper(input: Operations.PaperInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('paper.create', input, options);
  }

  createHypothesis(input: Operations.HypothesisInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('hypothesis.create', input, options);
  }

  createExperiment(input: Operations.ExperimentInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('experiment.create', input, options);
  }

  createMeasure(input: Operations.MeasureInput, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('measure.create', input, options);
  }

  /** Opens a run of an experiment. `data` names it. */
  startRun(input: Operations.StartRunInput, options?: WriteOptions): Promise<RunResult> {
    return this.#run.item('experiment.run', input, options);
  }

  /** Closes a run and records what it measured. */
  finishRun(input: Operations.FinishRunInput, options?: WriteOptions): Promise<RunResult> {
    return this.#run.item('experiment.finish', input, options);
  }

  /** Writes into each item's Turtle the links that it lacks. `data` says what was added. */
  backfill(options?: WriteOptions): Promise<WriteResult<Operations.Backfilled[]>> {
    return this.#run.answer('hdd.backfill', {}, options);
  }

  /** Writes the index of all studies, unless the file is up to date. A relative `output` starts at the root. */
  writeRegistry(
    { output }: Operations.RegistryInput = {},
    options?: WriteOptions,
  ): Promise<WriteResult<{ path: string }>> {
    return this.#run.answer('hdd.registry', { output }, options);
  }

  /** The index of all studies, and whether the file holds it. */
  checkRegistry({ output }: Operations.RegistryInput = {}): Promise<{ path: string; stale: boolean; text: string }> {
    return this.#run.answer('hdd.index', { output });
  }

  /** An experiment's runs, newest first. */
  getRuns(id: string): Promise<Hdd.RunJson[]> {
    return this.#run.answer('experiment.status', { id });
  }

  getLinks(id: string): Promise<Hdd.ResearchLinks> {
    return this.#run.answer('hdd.links', { id });
  }

  /** All studies as nodes and edges. */
  getMap(): Promise<Hdd.ResearchMap> {
    return this.#run.answer('hdd.map', {});
  }

  validate(): Promise<Hdd.ResearchValidation> {
    return this.#run.answer('hdd.validate', {});
  }

  getCriticalPath(options?: Hdd.PathOptions): Promise<Hdd.PathEntry[]> {
    return this.#run.answer('hdd.critical-path', { ...options });
  }

  getDevBlockers(): Promise<Hdd.DevBlocker[]> {
    return this.#run.answer('hdd.blockers', {});
  }

  /** What the runs say about a hypothesis. */
  getVerdict(id: string, options?: Hdd.VerdictOptions): Promise<Hdd.Verdict> {
    return this.#run.answer('hdd.verdict', { ...options, id }) as Promise<Hdd.Verdict>;
  }

  /** The verdicts on a paper's hypotheses, or on all. */
  getVerdicts(paper?: string, options?: Pick<Hdd.VerdictOptions, 'being'>): Promise<Hdd.Verdict[]> {
    return this.#run.answer('hdd.verdict', { paper, being: options?.being }) as Promise<Hdd.Verdict[]>;
  }
}
