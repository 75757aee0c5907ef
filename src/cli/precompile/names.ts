/** Gives out the names of one module or text, each once. */
export class Names {
  /** For each name that is taken, the last number that has been put after it. */
  readonly #counts = new Map<string, number>();

  /** `wish` if that is free, and else `wish` with a number. */
  take(wish: string): string {
    let name = wish;
    while (this.#counts.has(name)) {
      const count = this.#counts.get(wish)! + 1;
      this.#counts.set(wish, count);
      name = `${wish}_${count}`;
    }
    this.#counts.set(name, 1);
    return name;
  }
}
