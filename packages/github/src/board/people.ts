/** The map of names in the config: who on the board is who on GitHub. */
export class People {
  readonly #pairs: [name: string, login: string][];

  constructor(map: Readonly<Record<string, string>> = {}) {
    this.#pairs = Object.entries(map).map(([name, login]) => [name, login.replace(/^@/, '')]);
  }

  loginOf(name: string): string | undefined {
    return this.#pairs.find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1];
  }

  nameOf(login: string): string | undefined {
    return this.#pairs.find(([, each]) => each.toLowerCase() === login.toLowerCase())?.[0];
  }
}
