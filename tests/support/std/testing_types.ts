// Stands in for the part of `@std/testing/types` that the tests use, where JSR
// is out of reach.

/** Written out twice, since two uses of one alias would be compared by arguments. */
export type IsExact<A, B> = (<U>() => U extends A ? "in" : "out") extends
  (<U>() => U extends B ? "in" : "out") ? true
  : false;

/** Does its work in the compiler: the argument has to be of the type `T`. */
export function assertType<T extends boolean>(_expected: T): void {}
