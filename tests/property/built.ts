// Random descriptions made with the builders, and small values that often fit them.
import * as fc from "fast-check";
import * as t from "../../src/builders/mod.ts";
import type { Loose } from "./descriptions.ts";

/** What a description is made with. */
export interface Workshop {
  /** The whole description, for recursion. */
  root: Loose;
  /** Wraps the step of each transform, which gets its `from` too. */
  step(from: Loose, step: (value: Loose) => unknown): (value: Loose) => unknown;
}
export type Recipe = (shop: Workshop) => Loose;

const b = t as Loose;
const apply =
  (name: string, ...parts: (Recipe | unknown)[]): Recipe => (shop) =>
    b[name](
      ...parts.map((part) => typeof part === "function" ? part(shop) : part),
    );

const leaf = fc.constantFrom<Recipe>(
  () => t.string(),
  () => t.string(t.minLength(1)),
  () => t.number(),
  () => t.literal("x", 1),
  () => t.unknown(),
  () => t.withMessage(t.union(t.string(), t.number()), "Mine"),
  () => t.nullish(t.number(t.min(1))),
);

/** Without `converts`, a description has nothing that a guard ignores. */
export function recipes(converts: boolean) {
  const { node, objects } = fc.letrec<Record<string, Recipe>>((tie) => {
    const field = fc.oneof(
      tie("node"),
      tie("node").map((one) => apply("optional", one)),
      fc.constant<Recipe>(({ root }) => t.optional(root)),
    );
    const object = fc.record({ a: field, b: field }, { requiredKeys: [] }).map(
      (fields): Recipe => (shop) =>
        t.object(
          Object.fromEntries(
            Object.entries(fields).map(([key, one]) => [key, one(shop)]),
          ),
        ),
    );
    const tagged = (one: Recipe, tag: string): Recipe => (shop) =>
      b.extend(one(shop), { k: t.literal(tag) });
    const choice = fc.tuple(object, object).chain(([one, other]) =>
      fc.constantFrom<Recipe>(
        apply("union", one, other),
        (shop) =>
          b.variant("k", [tagged(one, "x")(shop), tagged(other, "y")(shop)]),
        (shop) => b.variant("k", { x: one(shop), y: tagged(other, "y")(shop) }),
      )
    );
    const steps = !converts ? [] : [
      tie("node").map((one): Recipe => (shop) => {
        const from = one(shop);
        const step = (value: Loose) =>
          value === "" ? t.refuse("Empty") : [value];
        return b.transform(from, shop.step(from, step), t.array(t.unknown()));
      }),
      tie("objects").map((one): Recipe => (shop) => {
        const from = one(shop);
        const step = (value: Loose) => value?.a;
        return b.transform(
          from,
          shop.step(from, step),
          t.nullish(t.union(t.number(), t.string())),
        );
      }),
      tie("node").map((one): Recipe => (shop) =>
        b.fallback(b.optional(one(shop)), undefined)
      ),
      fc.constant<Recipe>(() => t.fallback(t.number(), 7)),
      fc.constant<Recipe>(() =>
        t.withDefault(t.convert(t.number(), t.toNumber), "7")
      ),
    ];
    return {
      objects: fc.oneof(
        { maxDepth: 2 },
        object,
        choice,
        fc.tuple(
          fc.oneof(object, choice),
          fc.constantFrom("strict", "loose", "partial", "required"),
        )
          .map(([one, name]) => apply(name, one)),
        fc.tuple(object, leaf).map(([one, rest]) => apply("loose", one, rest)),
        fc.tuple(tie("objects"), tie("objects")).map((pair) =>
          apply("intersection", ...pair)
        ),
      ),
      node: fc.oneof(
        { maxDepth: 3, depthSize: "small" },
        { weight: 3, arbitrary: leaf },
        tie("objects"),
        fc.tuple(leaf, tie("node")).map(([first, rest]): Recipe => (shop) =>
          b.tuple([first(shop)], rest(shop))
        ),
        fc.tuple(tie("node"), tie("node")).map((pair) =>
          apply("union", ...pair)
        ),
        ...steps,
      ),
    };
  });
  return { node, objects };
}

/** Follows a recipe. Its recursion leads to an object that holds the result. */
export function make(
  recipe: Recipe,
  step: Workshop["step"] = (_, step) => step,
) {
  const root = t.object({ a: t.optional(t.lazy(() => description)) });
  const description: Loose = recipe({ root, step });
  return description;
}

const primitive = fc.constantFrom("x", "x", 1, 1, "", "2", null);
export const { value } = fc.letrec<Record<string, Loose>>((tie) => ({
  part: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: primitive },
    tie("value"),
    fc.array(primitive, { maxLength: 2 }),
  ),
  value: fc.record({
    a: tie("part"),
    b: tie("part"),
    k: fc.constantFrom("x", "y"),
  }, {
    requiredKeys: [],
    noNullPrototype: true,
  }),
}));
