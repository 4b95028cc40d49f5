/** One setting or input. It is plain data, so help and checks need none of the plugin's code. */
export interface Declaration {
  /** `item` is an item's ID, `list` is a list of texts, and `map` gives a text for each name. */
  readonly kind: keyof Kinds;
  readonly description?: string;
  readonly required?: boolean;
  readonly default?: Kinds[keyof Kinds];
  /** What a choice may be. */
  readonly values?: readonly string[];
  /** For an input: it is an argument of the command instead of a flag. */
  readonly argument?: boolean;
}

export type Declarations = Readonly<Record<string, Declaration>>;

interface Kinds {
  text: string;
  number: number;
  boolean: boolean;
  choice: string;
  item: string;
  list: readonly string[];
  /** As `--where` takes them: each repeat of the flag is one. */
  conditions: readonly string[];
  map: Readonly<Record<string, string>>;
}

type ValueOf<Each> = Each extends { values: readonly (infer Choice)[] }
  ? Choice
  : Each extends { kind: infer Kind extends keyof Kinds }
    ? Kinds[Kind]
    : never;

/** The values that some declarations let through. */
export type Values<All> = {
  readonly [Key in keyof All]: All[Key] extends { required: true } | { default: unknown }
    ? ValueOf<All[Key]>
    : ValueOf<All[Key]> | undefined;
};
