import { assertEquals } from "@std/assert";
import { type Description, is } from "../../mod.ts";

/** Compiles only if the description fits `T`; then checks it on a value of `T`. */
export function right<T>(description: Description<T>, sample: NoInfer<T>) {
  assertEquals(is(sample, description), true);
}

/** For a line under `@ts-expect-error`: the compiler does the asserting. */
export function wrong<T>(_description: Description<T>) {}
