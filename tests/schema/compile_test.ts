import { assertEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { compile, type Description, is, schema, validator } from "../../mod.ts";
import { canGenerate, interceptingFunction } from "../support/engines.ts";

const user: Description<{ name: string }> = { name: { type: "string" } };

const forbid = () => {
  throw new EvalError("Code generation is forbidden");
};

Deno.test({
  name: "compile() runs generated code where it may, and only there",
  fn() {
    let stack = "";
    const trace = () => !!(stack = new Error().stack!);
    const traced = compile<{ a: string }>({
      a: { type: "string", valid: trace },
    });
    for (const run of [traced.is, traced.parse]) {
      run({ a: "" });
      assertEquals(stack.includes("eval at evaluate"), canGenerate);
      assertEquals(
        /object_recursion.ts|parse\/objects.ts/.test(stack),
        !canGenerate,
      );
    }
  },
});

Deno.test("compile() walks where generation is forbidden, and tries once a call", () => {
  const attempt = spy(forbid);
  for (let i = 0; i < 2; i++) {
    const before = attempt.calls.length;
    const built = interceptingFunction(attempt, () => compile(user));
    assertEquals(attempt.calls.length, before + 1);
    assertEquals(built.parse({ name: "a", extra: 1 }), { name: "a" });
    assertEquals(built.is({}), false);
  }
});

Deno.test({
  name: "compile() does not take a fault in its own code for a host's refusal",
  ignore: !canGenerate,
  fn() {
    const Original = Function;
    const spoil = (...parts: string[]) =>
      new Original(
        ...parts.map((part) => part.replace("return [", "return [[")),
      );
    assertThrows(
      () => interceptingFunction(spoil, () => compile(user)),
      SyntaxError,
    );
  },
});

Deno.test("nothing but a call of compile() tries to generate code", () => {
  const compiled = compile(user);
  const attempt = spy(forbid);
  interceptingFunction(attempt, () => {
    for (const input of [{ name: "a", extra: 1 }, {}]) {
      validator(input, user);
      is(input, user);
      schema(user).safeParse(input);
      compiled.safeParse(input);
    }
  });
  assertSpyCalls(attempt, 0);
});
