// Work is counted, never timed: by a rule's calls, or by the reads of a getter.
import { assert, assertEquals } from "@std/assert";
import { fromText } from "../src/converters/mod.ts";
import { validated } from "../src/http/mod.ts";
import { unique, withMessage } from "../src/rules/mod.ts";
import { testEngines } from "./support/engines.ts";
import {
  array,
  lazy,
  literal,
  nest,
  num,
  optional,
  record,
  ruled,
  str,
  union,
} from "./support/nodes.ts";

/** A rule that passes, and gives the test up after so many calls. */
function atMost(limit: number) {
  let calls = 0;
  return () => (assert(++calls <= limit, `Over ${limit} calls`), true);
}

for (const step of ["left.", "kids[0].", "kids[]."]) {
  testEngines(
    `answers a query of ${step} under a recursive union at once`,
    async (build) => {
      const below = lazy(() => expression);
      const member = (op: string) => ({
        note: { ...ruled(str, atMost(100)), default: "" },
        op: literal(op),
        left: below,
        right: below,
        kids: optional(array(below)),
      });
      const expression: object = union(...["and", "or", "xor"].map(member), {
        op: literal("eq"),
        value: num,
      });
      const name = step.repeat(step === "left." ? 13 : 7);
      const handle = validated(
        { query: build(expression) },
        () => new Response(),
      );
      const response = await handle(
        new Request(`http://localhost/?${name}op=eq`),
      );
      assertEquals(response.status, 422);
    },
  );
}

testEngines(
  "reads a form through records and objects that overlap",
  (build) => {
    const below = lazy(() => node);
    const leaf = optional(ruled(str, atMost(100)));
    const node: object = union(
      { a: optional(below), b: leaf, c: num },
      record(union(str, below)),
    );
    const query = new URLSearchParams(`${"a.".repeat(15)}b=x`);
    assert(fromText(build(node)).safeParse(query).success);
  },
);

for (
  const [name, rule] of [["", unique()], [
    " with a message",
    withMessage(unique(), "!"),
  ]]
) {
  testEngines(
    `looks at a leaf once for all the unique lists above it${name}`,
    (build) => {
      let reads = 0;
      const leaf = (id: number) => ({
        kids: [],
        get id() {
          return reads++, id;
        },
      });
      const tree: object = {
        id: num,
        kids: ruled(array(lazy(() => tree)), rule),
      };
      const { is, parse, safeParse } = build(tree);
      const inputOf = (...kids: object[]) =>
        nest(200, (kid) => ({ id: 0, kids: [kid, { id: 1, kids: [] }] }), {
          id: 0,
          kids,
        });
      for (const check of [is, parse]) {
        reads = 0;
        assert(check(inputOf(leaf(1), leaf(2))));
        assert(reads <= 10, `${reads} reads`);
      }
      assert(!safeParse(inputOf(leaf(1), leaf(1))).success);
    },
  );
}

testEngines("lets unique forget one input before the next", (build) => {
  const tree: object = ruled(array(union(num, lazy(() => tree))), unique());
  const { is } = build(tree);
  const input = [[1], [2]];
  assert(is(input));
  input[1][0] = 1;
  assert(!is(input));
});

testEngines(
  "does linear work where a recursive member overlaps its union",
  (build) => {
    const positive = ruled(num, (n: number) => n > 0);
    const chain: object = { next: optional(lazy(() => chain)), n: positive };
    const either: object = union(chain, { next: optional(lazy(() => either)) });
    const { is, parse } = build(either);
    for (const check of [is, parse]) {
      const [few, many] = [100, 400].map((levels) => {
        let reads = 0;
        const level = (next: unknown) => ({
          get next() {
            return reads++, next;
          },
          n: 1,
        });
        assert(check(nest(levels, level, { n: 0 })));
        return reads;
      });
      assert(many <= few * 4.5, `${few} reads grew to ${many}`);
    }
  },
);
