// Generated code writes the simplest ready-made rules out. Each must still do what a call does.
import { assertEquals } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { issuesOf, outcome, testEngines } from "../support/engines.ts";

const texts = ["", "a", "😀", "ab", "😀😀", "a😀", "\ud800a", "abc", "😀😀😀"];
const lists = [[], [0], [0, 0], [0, 0, 0]];
const numbers = [-1, -0, 0, 0.5, 1, 2, 2 ** 53, 1e21];
const lengths = [0, 1, 2, 3].flatMap((n) => [t.minLength(n), t.maxLength(n)]);
const bounds = <T extends number | bigint>(limit: T) =>
  [t.min, t.max, t.greaterThan, t.lessThan].map((rule) => rule(limit));

const table: [object, object[], unknown[]][] = [
  [t.string(), lengths, texts],
  [t.array(t.number()), lengths, lists],
  [t.number(), [-1, 0, 0.5, 1e21].flatMap(bounds), numbers],
  [t.number(), [t.integer, t.safeInteger], numbers],
  [t.bigint(), [-1n, 0n].flatMap(bounds), [-2n, -1n, 0n, 1n]],
];

testEngines("gives a ready-made rule's own verdict and message", (build) => {
  for (const [node, rules, values] of table) {
    for (const rule of rules as ((value: unknown) => unknown)[]) {
      const built = build({ ...node, valid: rule });
      for (const value of values) {
        const [issue] = issuesOf(built, value);
        assertEquals(issue?.message ?? true, rule(value));
        assertEquals(built.is(value), !issue);
      }
    }
  }
});

testEngines("reports each ready-made rule that fails, in order", (build) => {
  const count = t.number(t.integer, t.max(9), t.withMessage(t.min(1), "Few"));
  assertEquals(outcome(build, count, 0.5), "expected an integer; Few");
  assertEquals(issuesOf(build(count, { maxIssues: 1 }), 0.5).length, 1);
});

testEngines("calls a rule that has copied a ready-made one's keys", (build) => {
  const even = Object.assign((n: number) => n % 2 === 0 || "Odd", t.min(5));
  assertEquals([2, 7].map((n) => outcome(build, t.number(even), n)), [
    2,
    "Odd",
  ]);
});
