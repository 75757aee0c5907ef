// Stands in for the part of `@std/assert` that the tests use, where JSR is out
// of reach.
import nodeAssert from "node:assert/strict";

type ErrorClass<E> = abstract new (...args: never[]) => E;

export function assert(value: unknown, message?: string): asserts value {
  nodeAssert.ok(value, message ?? "Expected a truthy value");
}

export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  nodeAssert.deepEqual(actual, expected, ...message ? [message] : []);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
): asserts actual is T {
  nodeAssert.equal(actual, expected);
}

export function assertStringIncludes(actual: string, expected: string): void {
  assert(
    actual.includes(expected),
    `Expected "${actual}" to include "${expected}"`,
  );
}

function matching<E extends Error>(
  error: unknown,
  type: ErrorClass<E>,
  text: string,
): E {
  assert(error instanceof type, `Expected a ${type.name}, got ${error}`);
  assertStringIncludes(error.message, text);
  return error;
}

export function assertThrows<E extends Error>(
  run: () => unknown,
  type: ErrorClass<E>,
  text = "",
): E {
  try {
    run();
  } catch (error) {
    return matching(error, type, text);
  }
  nodeAssert.fail("Expected the function to throw");
}

export function assertRejects<E extends Error>(
  run: () => Promise<unknown>,
  type: ErrorClass<E>,
  text = "",
): Promise<E> {
  return run().then(
    () => nodeAssert.fail("Expected the promise to reject"),
    (error) => matching(error, type, text),
  );
}
