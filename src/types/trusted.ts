// What builders have built is right by construction, so `schema` and `compile` need
// not prove it again. One handwritten part in it takes the whole proof.
import type { Infer } from "./infer.ts";

/**
 * `never` if `D` and all its parts come from builders or have an annotation, and
 * else `false`.
 *
 * @internal
 */
export type Doubts<D> = D extends unknown ? "~structure" extends keyof D ? never
  : "~opaque" extends keyof D ? never
    // After the recursive branch, this one makes a generic call too deep for the compiler.
  : "~gives" extends keyof D ? never
  : "~sends" extends keyof D ? DoubtsInParts<D, At<D, "type">>
  : false
  : never;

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
export type DoubtsInParts<D, Kind> = Kind extends "object"
  ? DoubtsInFields<At<D, "fields">>
  : Kind extends "array" ? Doubts<At<D, "items">>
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
 * The same for some fields. The compiler remembers the answer for each field, as it would not
 * for the members of their union.
 *
 * @internal
 */
export type DoubtsInFields<Given> = {
  [K in keyof Given]: Doubts<Given[K]>;
}[keyof Given];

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
  ? [Doubts<D>] extends [never] ? unknown : never
  : never;
