import type {
  Infer,
  InferInput,
  ReadCases,
  ReadFields,
  ReadItems,
  ReadMembers,
} from "../types/infer.ts";
import type { IsIndex } from "../types/members.ts";
import type { Lists } from "../types/phantoms.ts";
import type { Rule } from "../types/rule.ts";
import { build, type Built, type BuiltObject, type Hint } from "./built.ts";

/** An array of any length. */
export function array<const Item extends object, T = Infer<Item>>(
  items: Item | Hint<T>,
  ...rules: Rule<NoInfer<T>[]>[]
): Built<
  { readonly type: "array"; readonly items: Item },
  T[],
  InferInput<Item>[]
> {
  return build({ type: "array", items }, rules);
}

/** An array of exactly these items. */
export function tuple<const Items extends readonly object[]>(
  items: Items,
  ...rules: Rule<ReadItems<NoInfer<Items>, "output">>[]
): Built<
  { readonly type: "tuple"; readonly items: Items },
  ReadItems<Items, "output">,
  ReadItems<Items, "input">
> {
  return build({ type: "tuple", items }, rules);
}

/** An object with these fields. */
export function object<const Given extends Record<string, object>>(
  fields: Given,
  ...rules: NoInfer<Rule<ReadFields<Given, "output">>>[]
): BuiltObject<Given> {
  return build({ type: "object", fields }, rules);
}

/**
 * A record's type. Keys that can be listed need not all be there.
 *
 * @internal
 */
export type RecordOf<Key, Item> = IsIndex<Key & string> extends true
  ? Record<Key & string, Item>
  : { [K in Key & string]?: Item };

/** A plain object with any keys. */
export function record<const Item extends object, T = Infer<Item>>(
  values: Item | Hint<T>,
  ...rules: Rule<Record<string, NoInfer<T>>>[]
): Built<
  { readonly type: "record"; readonly values: Item },
  Record<string, T>,
  Record<string, InferInput<Item>>
>;
/** A plain object whose keys pass `keys`, which describes a string. */
export function record<const Key extends object, const Item extends object>(
  keys: Key,
  values: Item,
  ...rules: NoInfer<Rule<RecordOf<Infer<Key>, Infer<Item>>>>[]
): Built<
  { readonly type: "record"; readonly keys: Key; readonly values: Item },
  RecordOf<Infer<Key>, Infer<Item>>,
  RecordOf<Infer<Key>, InferInput<Item>>
>;
export function record(first: object, ...others: unknown[]): object {
  const [values, ...rules] = others;
  return typeof values === "object"
    ? build({ type: "record", keys: first, values }, rules)
    : build({ type: "record", values: first }, others);
}

/** Any one of these members. */
export function union<const Members extends readonly object[]>(
  ...members: Members
): Built<
  { readonly type: "union"; readonly of: Members },
  ReadMembers<Members, "output">,
  ReadMembers<Members, "input">
> {
  return build({ type: "union", of: members });
}

/** Objects that the string at `key` tells apart. A case leaves that field out. */
export function variant<
  Key extends string,
  const Cases extends Record<string, object>,
>(
  key: Key,
  cases: Cases,
  ...rules: NoInfer<Rule<ReadCases<Key, Cases, "output">>>[]
): Built<
  & { readonly type: "variant"; readonly key: Key; readonly cases: Cases }
  & Lists<keyof Cases>,
  ReadCases<Key, Cases, "output">,
  ReadCases<Key, Cases, "input">
> {
  return build({ type: "variant", key, cases }, rules);
}

/** A description that is defined later. Annotate one on each cycle with its type. */
export function lazy<const Target extends object>(
  get: () => Target,
): Built<
  { readonly type: "lazy"; readonly get: () => Target },
  Infer<Target>,
  InferInput<Target>
> {
  return build({ type: "lazy", get });
}
