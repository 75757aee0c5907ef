import { assertEquals } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { issuesOf, testEngines } from "../support/engines.ts";

const description = {
  name: t.string(t.minLength(2)),
  at: t.convert(t.date(), t.toDate),
  due: t.date(),
};
const input = { name: "a", at: "soon", due: new Date(NaN) };

testEngines("with the option facts gives each issue its facts", (build) => {
  const issues = issuesOf(
    build(description, { facts: true, message: (_, { rule }) => rule }),
    input,
  );
  assertEquals(issues.map(({ facts }) => facts), [
    { expected: [], received: "string", rule: "minLength", limit: 2 },
    { expected: ["date"], received: "string" },
    { expected: ["date"], received: "instance", rule: "validDate" },
  ]);
  assertEquals(issues[0].message, "minLength");
  assertEquals(
    issuesOf(build(description), input).filter((issue) => "facts" in issue),
    [],
  );
});

Deno.test("fromText keeps the option facts", () => {
  const form = t.fromText(t.schema(t.object(description), { facts: true }), {
    maxFields: 1,
  });
  assertEquals(issuesOf(form, { name: "a" })[0].facts?.limit, 2);
  assertEquals(issuesOf(form, input)[0].facts?.limit, 1);
});
