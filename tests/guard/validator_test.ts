import { assertEquals, assertThrows } from "@std/assert";
import {
  type CombinedValidated,
  is,
  type Validated,
  validator,
} from "../../mod.ts";
import { nest, str } from "../support/nodes.ts";

type Route = { name?: string; stops?: { id?: number; labels?: string[] }[] };

const route: CombinedValidated<Route> = {
  name: { type: "string", valid: (name) => name !== "" },
  stops: [{
    id: { type: "number", valid: (id) => id > 0 },
    labels: [{ type: "string", valid: (_) => true }],
  }],
};

const untyped = (tree: unknown, input: unknown = null) =>
  validator(input, tree as never);

Deno.test("validator() takes a bare array to fix the length", () => {
  const input = (labels: string[]) => ({
    name: "A",
    stops: [{ id: 1, labels }],
  });
  assertEquals(validator<Route>(input(["a"]), route), true);
  assertEquals(validator<Route>(input(["a", "b"]), route), false);
  assertEquals(validator<Route>(input([]), route), false);
});

Deno.test("validator() gives a verdict tree's verdict, whatever the input", () => {
  const tree = (last: boolean): Validated<Route> => ({
    name: true,
    stops: [{ id: true, labels: [] }, { id: true, labels: [true, last] }],
  });
  assertEquals(validator<Route>(null, tree(true)), true);
  assertEquals(validator<Route>(null, tree(false)), false);
  assertEquals(validator<string>(null, true), true);
  assertEquals(validator<string>("", false), false);
  assertEquals(untyped({ type: true, optional: true }), true);
});

Deno.test("validator() reads a verdict tree afresh each time", () => {
  const tree = { a: true };
  assertEquals(untyped(tree), true);
  tree.a = false;
  assertEquals(untyped(tree), false);
});

Deno.test("validator() passes no leaf but true", () => {
  for (
    const leaf of [
      undefined,
      null,
      1,
      "true",
      Promise.resolve(true),
      () => true,
      new Array(1),
    ]
  ) {
    assertEquals(untyped({ a: true, b: leaf }), false);
  }
});

Deno.test("validator() reads a very deep verdict tree", () => {
  assertEquals(untyped(nest(100_000, (a) => ({ a }), true)), true);
  assertEquals(untyped(nest(100_000, (a) => [true, a], false)), false);
});

Deno.test("validator() checks the input if the tree has no leaf", () => {
  assertEquals(untyped({ tags: [] }, { tags: [] }), true);
  assertEquals(untyped({ tags: [] }, { tags: [1] }), false);
  assertEquals(untyped({}, null), false);
});

Deno.test("validator() throws on a mix of verdicts and nodes", () => {
  assertThrows(() => untyped({ a: true, b: str }), TypeError, "description.a");
  assertThrows(
    () => untyped({ a: str, b: [false] }),
    TypeError,
    "description.b.0",
  );
});

Deno.test("is() takes no verdict tree", () => {
  assertThrows(
    () => is(null, { a: true } as never),
    TypeError,
    "description.a",
  );
});

Deno.test("validator() reads a tree afresh after it has had no leaf", () => {
  const tree = { tags: [true] };
  const verdicts = [[true], [], [true], [false]].map((tags) => {
    tree.tags = tags;
    return untyped(tree, { tags: tags.map(() => "a") });
  });
  assertEquals(verdicts, [true, true, true, false]);
});
