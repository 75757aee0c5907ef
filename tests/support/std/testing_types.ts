// Stands in for the part of `@std/testing/types` that the tests use, where JSR
// is out of reach.
type Probe<T> = <U>() => U extends T ? "in" : "out";

export type IsExact<A, B> = Probe<A> extends Probe<B> ? true : false;

/** Does its work in the compiler: the argument has to be of the type `T`. */
export function assertType<T extends boolean>(_expected: T): void {}
