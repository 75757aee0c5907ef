// Which member's issues a union reports when none has passed.
import { Failure, isFailure } from "../runtime/failure.ts";
import type { Attempt } from "../types/parser.ts";

/** A score counts all required fields in one sum, so the missing ones are taken off later. */
function countMissing({ fault, parts = [] }: Failure): number {
  let count = fault?.code === "missing_key" ? 1 : 0;
  for (const { failure } of parts) count += countMissing(failure);
  return count;
}

/**
 * The failure of a union. It counts as one fault, and its closest member is looked
 * for only if it is reported, so time stays linear.
 */
export class UnionFailure extends Failure {
  readonly #attempts: () => Attempt[];
  #closest: [failure: Failure, score: number] | undefined;

  constructor(value: unknown, attempts: () => Attempt[]) {
    super(value);
    this.#attempts = attempts;
    this.explain = () => this.#findClosest()[0];
  }

  /** Of the members that take this kind of value, the first with the best score less its faults. */
  #findClosest(): [failure: Failure, score: number] {
    if (this.#closest) return this.#closest;
    let best = new Failure(this.value);
    let bestScore = -Infinity;
    for (const { result, score } of this.#attempts()) {
      // Only a rule that changes its mind lets a member pass by now.
      if (!isFailure(result)) continue;
      const [failure, inner] = result instanceof UnionFailure
        ? result.#findClosest()
        : [result, -countMissing(result)];
      if (failure.count === Infinity) return this.#closest = [failure, 0];
      const isCloser = score + inner - failure.count > bestScore - best.count;
      if (isCloser && (failure.fault || failure.parts)) {
        best = failure;
        bestScore = score + inner;
      }
    }
    return this.#closest = [best, bestScore];
  }
}
