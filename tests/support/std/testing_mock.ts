// Stands in for the part of `@std/testing/mock` that the tests use, where JSR is
// out of reach.
import { assertEquals } from "./assert.ts";

interface Recorded<Args> {
  calls: { args: Args }[];
}

export function spy<Args extends unknown[], Result>(
  original: (...args: Args) => Result,
): ((...args: Args) => Result) & Recorded<Args> {
  const calls: { args: Args }[] = [];
  return Object.assign((...args: Args) => {
    calls.push({ args });
    return original(...args);
  }, { calls });
}

export function assertSpyCalls(spied: Recorded<unknown>, count: number): void {
  assertEquals(spied.calls.length, count);
}
