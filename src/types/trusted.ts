// What builders have built is right by construction, so `schema` and `compile` need
// not prove it again. One handwritten part in it takes the whole proof.
import type { Infer } from "./infer.ts";

/**
 * `never` if `D` and all its parts come from builders or have an annotation, and
 * else `false`.
 *
 * @internal
 */
export type Doubts<D> = D extends unknown ? DoubtsByKeys<D, keyof D> : never;

/**
 * The same for one such type, whose keys the compiler then lists only once.
 *
 * @internal
 */
export type DoubtsByKeys<D, Keys> = "~structure" extends Keys ? never
  : "~gives" extends Keys ? never
  : "~opaque" extends Keys ? never
  // The recursive branch has to come last, or a generic call is too deep for the compiler.
  : "~sends" extends Keys
    ? "type" extends keyof D ? DoubtsInParts<D, D["type"]> : never
  : false;

/**
 * The same for each member of `D`. Without `& false` the compiler would follow `Doubts` in
 * one step with this condition, and would not remember its answers.
 *
 * @internal
 */
export type DoubtsInEach<D> = D extends unknown ? Doubts<D> & false : never;

/**
 * What `D` has at a key. Asking so costs far less than matching `D` with a pattern.
 *
 * @internal
 */
export type At<D, Key> = D[Key & keyof D];

/**
 * The same for the parts of a builder's result of some kind.
 *
 * @internal
 */
export type DoubtsInParts<D, Kind> = Kind extends "literal" ? never
  : Kind extends "object"
    ? "fields" extends keyof D ? DoubtsInEach<D["fields"][keyof D["fields"]]>
    : never
  : Kind extends "array" ? "items" extends keyof D ? Doubts<D["items"]> : never
  : Kind extends "tuple" ? Doubts<At<At<D, "items">, number>>
  : Kind extends "union" ? Doubts<At<At<D, "of">, number>>
  : Kind extends "record"
    ? Doubts<At<D, "values">> | DoubtsAs<At<D, "keys">, string>
  : Kind extends "variant"
    ? DoubtsAs<At<D, "cases">[keyof At<D, "cases">], object>
  : Kind extends "lazy"
    ? At<D, "get"> extends () => infer Target ? Doubts<Target> : false
  : never;

/**
 * The same for a part that has to describe a `Kind`.
 *
 * @internal
 */
export type DoubtsAs<D, Kind> =
  | Doubts<D>
  | (D extends unknown ? [Infer<D>] extends [Kind] ? never : false : never);

/**
 * Adds nothing to the type of a builder's result that needs no proof, and rules out all else.
 *
 * @internal
 */
export type Trusted<D> = "~sends" extends keyof D
  ? false extends Doubts<D> ? never : unknown
  : never;
