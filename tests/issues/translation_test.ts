import { assertEquals } from "@std/assert";
import { fieldErrors, type IssueFacts } from "../../mod.ts";
import { across, email, minLength, withMessage } from "../../src/rules/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";
import {
  array,
  literal,
  nullable,
  num,
  object,
  record,
  ruled,
  str,
  union,
  variant,
} from "../support/nodes.ts";

testEngines("tells the option message the facts, and no value", (build) => {
  const told: IssueFacts[] = [];
  const built = build({
    a: nullable(union(str, array(str))),
    b: literal("x", 1),
    c: ruled(str, [minLength(9), email]),
    d: [str],
    e: variant("kind", { k: {} }),
    f: num,
  }, {
    message(_, facts) {
      told.push(facts);
      return facts.rule === "minLength"
        ? `mindestens ${facts.limit}`
        : undefined;
    },
  });
  const issues = issuesOf(built, {
    a: 7,
    b: "secret",
    c: "secret",
    d: [],
    e: { kind: "secret" },
  });
  assertEquals(issues.slice(2, 4).map(({ message }) => message), [
    "mindestens 9",
    "expected an email address",
  ]);
  assertEquals(told, [
    { expected: ["string", "array", "null"], received: "number" },
    { expected: ["literal"], received: "string", values: ["x", 1] },
    { expected: [], received: "string", rule: "minLength", limit: 9 },
    { expected: [], received: "string", rule: "email" },
    { expected: ["array"], received: "array", limit: 1 },
    { expected: ["literal"], received: "string", values: ["k"] },
    { expected: ["number"], received: "undefined" },
  ]);
});

testEngines("runs a rule across fields once those have passed", (build) => {
  type Pair = { a: string; b: string };
  const differ = withMessage(
    across<Pair>(["a", "b"], ({ a, b }) => a.length === b.length),
    "differ",
  );
  const built = build(
    ruled(object({ a: str, b: str, c: num }), [differ, () => "plain"]),
  );
  const messages = (input: unknown) =>
    issuesOf(built, input).map(({ message }) => message);
  assertEquals(messages({ a: "x", b: "", c: 1 }), ["differ", "plain"]);
  assertEquals(messages({ a: "x", b: "" }), [
    "expected a number, got nothing",
    "differ",
  ]);
  assertEquals(messages({ a: "x", c: 1 }), ["expected a string, got nothing"]);
});

testEngines("gives messages by the names of a form's fields", (build) => {
  const built = build(ruled(
    object({
      "e-mail": ruled(str, [() => "one", () => "two"]),
      lines: array({ price: num }),
      more: record(num),
    }),
    across([], () => "whole"),
  ));
  const errors = fieldErrors(
    issuesOf(built, {
      "e-mail": "",
      lines: [{}],
      more: { "a.b": "", ["__proto__"]: "" },
    }),
  );
  assertEquals(Object.keys(errors), [
    "e-mail",
    "lines[0].price",
    "more[a.b]",
    "more.__proto__",
    "",
  ]);
  assertEquals([errors["e-mail"], errors[""]], [["one", "two"], ["whole"]]);
});

testEngines("has a rule across fields wait for all of a variant", (build) => {
  const rule = across<{ a: string }>(["a"], ({ a }) => a.length > 0);
  const built = build(ruled(variant("kind", { k: { a: str } }), rule));
  assertEquals(issuesOf(built, {}).map(({ code }) => code), ["invalid_tag"]);
});
