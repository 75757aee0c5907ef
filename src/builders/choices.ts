import { once, readyFields, stableFields } from "../kinds/fields.ts";
import type { FieldMap } from "../kinds/nodes.ts";
import type { Infer, ReadCases, ReadMembers } from "../types/infer.ts";
import type { Lists } from "../types/phantoms.ts";
import type { Rule } from "../types/rule.ts";
import { isArray } from "../values.ts";
import { build, type Built, type Described, type Part } from "./built.ts";
import type { KeysOf } from "./reshaped.ts";
import { hasLazyTag, tagMessageOf, variantOf } from "./tags.ts";

/** What `union` gives. */
export type BuiltUnion<Members> = Built<
  { readonly type: "union"; readonly of: Members },
  ReadMembers<Members, "output">,
  ReadMembers<Members, "input">
>;

/**
 * Describes a value that passes any one of the members. This first signature
 * matches only a mistaken call, so that your editor can warn of it. The other one
 * is not deprecated.
 *
 * @deprecated One list is one member: a tuple of those items. For a choice among
 * them write `union(a, b)`, or `union(...list)`.
 */
export function union<const Items extends readonly object[], _A, _B>(
  tuple: Items,
): BuiltUnion<readonly [Items]>;
/**
 * Describes a value that passes any one of the members. They are tried in order.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const id = t.schema(t.union(t.string(), t.number()));
 * console.log(id.is(7)); // => true
 * console.log(id.is(true)); // => false
 * ```
 */
export function union<const Members extends readonly Part[]>(
  ...members: Members
): BuiltUnion<Members>;
export function union(...members: object[]): object {
  return { type: "union", of: members };
}

/**
 * What `variant` gives for cases by their tags. A handwritten case never has the tag.
 *
 * @internal
 */
export type BuiltVariant<Key, Cases> = Key extends
  { [Tag in keyof Cases]: KeysOf<Infer<Cases[Tag]>> }[keyof Cases]
  ? Described<ReadCases<Key, Cases, "output">, ReadCases<Key, Cases, "input">>
  : Built<
    & { readonly type: "variant"; readonly key: Key; readonly cases: Cases }
    & Lists<keyof Cases>,
    ReadCases<Key, Cases, "output">,
    ReadCases<Key, Cases, "input">
  >;

/**
 * Asked of members that do not all have the tag.
 *
 * @internal
 */
export type HaveTag<T, Key extends string> = [T] extends
  [{ [K in Key]?: unknown }]
  ? Key extends keyof T ? unknown : { "every member needs the field": Key }
  : { "every member needs the field": Key };

/**
 * What a variant's rules get, in either form. A callback within a rule is typed by the
 * first form that the compiler tries, so that one has to know of both.
 *
 * @internal
 */
export type Selected<Key, Given> = Given extends readonly unknown[]
  ? ReadMembers<Given, "output">
  : ReadCases<Key, Given, "output">;

/**
 * Describes a discriminated union: objects that have different literals in one
 * field.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const payment = t.schema(t.variant("by", [
 *   t.object({ by: t.literal("card"), last4: t.string() }),
 *   t.object({ by: t.literal("cash") }),
 * ]));
 * console.log(payment.is({ by: "cash" })); // => true
 * ```
 *
 * @param key The name of the field that tells the members apart.
 */
export function variant<
  Key extends string,
  const Members extends readonly Part[] | Record<string, Part>,
  _A,
>(
  key: Key,
  members:
    & Members
    & NoInfer<
      Members extends readonly unknown[] ? HaveTag<Selected<Key, Members>, Key>
        : never
    >,
  ...rules: NoInfer<Rule<Selected<Key, Members>>>[]
): Described<ReadMembers<Members, "output">, ReadMembers<Members, "input">>;
/**
 * Describes a discriminated union whose members are listed by their string tags.
 * A member need not describe the tag itself.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const payment = t.schema(t.variant("by", { card: { last4: t.string() } }));
 * console.log(payment.is({ by: "card", last4: "4242" })); // => true
 * ```
 *
 * @param key The name of the field that tells the members apart.
 */
export function variant<
  Key extends string,
  const Cases extends Record<string, Part>,
>(
  key: Key,
  cases: Cases,
  ...rules: NoInfer<Rule<ReadCases<Key, Cases, "output">>>[]
): BuiltVariant<Key, Cases>;
export function variant(
  key: string,
  cases: object,
  ...rules: unknown[]
): object {
  if (!isArray(cases)) {
    const node = {
      type: "variant",
      key,
      cases: stableFields(cases as FieldMap),
    };
    return build(
      { ...node, ...tagMessageOf(key, readyFields(node.cases)) },
      rules,
    );
  }
  const get = (): object => variantOf(key, cases as object[], true);
  // A lazy member may lead to a description that is not there yet.
  return build(
    hasLazyTag(key, cases) ? { type: "lazy", get: once(get) } : get(),
    rules,
  );
}
