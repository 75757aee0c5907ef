// The members of a type that a node for a class describes exactly.
import type { At } from "../trusted.ts";
import type { IsExact } from "./nodes.ts";

/**
 * What a class makes. A prototype has `any` for each type argument.
 *
 * @internal
 */
export type InstanceOf<Class> = "prototype" extends keyof Class
  ? Class["prototype"]
  : Class extends abstract new (...args: never) => infer T ? T
  : never;

/**
 * Those that an instance node describes. One that is trusted may have a brand.
 *
 * @internal
 */
export type Instances<T, D, Instance = InstanceOf<At<D, "of">>> = T extends
  Instance
  ? "trusted" extends keyof D ? T : keyof T extends keyof Instance ? T : never
  : [Instance, keyof Instance] extends [T, keyof T] ? T
  : never;

/**
 * Those that a node for a `Map` or a `Set` describes.
 *
 * @internal
 */
export type Collections<Seen, T, D> = "keys" extends keyof D
  ? T extends ReadonlyMap<infer Key, infer Item>
    ? IsExact<Seen, At<D, "keys">, Key> extends true
      ? IsExact<Seen, At<D, "values">, Item> extends true ? T : never
    : never
  : never
  : T extends ReadonlyMap<unknown, unknown> ? never
  : T extends ReadonlySet<infer Item>
    ? IsExact<Seen, At<D, "values">, Item> extends true ? T : never
  : never;
