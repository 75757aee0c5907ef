/** Seeded choices, so that every run times the same payloads. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed * 7919 + 1;
  }

  /** A number between 0 and 1, from the Park-Miller generator. */
  fraction(): number {
    this.#state = this.#state * 48271 % 2147483647;
    return this.#state / 2147483647;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  word(): string {
    return this.fraction().toString(36).slice(2, 6 + this.below(9));
  }

  /** The value half of the time. `JSON.stringify` leaves the key out otherwise. */
  maybe<T>(value: T): T | undefined {
    return this.below(2) ? value : undefined;
  }
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
