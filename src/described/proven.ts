import type { Annotated, Described } from "../builders/built.ts";
import type { IsExact } from "../types/exact/nodes.ts";
import type { ChangedFields, NoObject, Texts } from "../types/exact/objects.ts";

/** A description that the compiler has held against `T`, both ways. */
export type Proven<T> = Described<T, T>;

/**
 * `Proven<T>` if `D` describes `T` exactly, and else a type for the compiler's message.
 *
 * @internal
 */
export type Verdict<D, T> = IsExact<never, D, T> extends true ? Proven<T>
  : NoInfer<The_type_has_changed_so_run_update<Differences<D, T>>>;

/**
 * Its name is the message.
 *
 * @internal
 */
export interface The_type_has_changed_so_run_update<Fields> {
  /** The fields that differ. */
  readonly at: Fields;
}

/**
 * The fields that are new, gone or changed, where `D` is a bare object.
 *
 * @internal
 */
export type Differences<D, T> = D extends { readonly type: string } | NoObject
  ? unknown
  :
    | Exclude<Texts<keyof T>, keyof D>
    | Exclude<keyof D, Texts<keyof T>>
    | ChangedFields<never, T, D, keyof T & keyof D>;

/**
 * Gives the description as it is. The result fits the annotation `Proven<T>` only
 * while every value that passes is a `T`, and every member of `T` is described.
 */
export function proven<T, const D>(
  description: D,
): Verdict<D, T> {
  return description as never;
}

/** The description of a `T`, for which a caller may send an `Input`. */
export type Accepting<T, Input> = Annotated<T, Input>;

/** Returns the description. The result fits any `Input`, which spares the compiler a proof. */
export function accepting<T>(description: Proven<T>): Described<T, never> {
  return description as never;
}

/** Gives a description or some fields as they are. They are proven wherever they are used. */
export function part<const D>(description: D): D {
  return description;
}

/** To the compiler, a reference to a recursive part. */
export interface AgainNode<Get> {
  /** The kind of node. */
  readonly type: "again";
  /** Gives the part. */
  readonly get: Get;
}

/** A lazy node for a part that is recursive, and whose type has no name to be proven by. */
export function again<Get>(get: Get): AgainNode<Get> {
  return { type: "lazy", get } as object as AgainNode<Get>;
}
