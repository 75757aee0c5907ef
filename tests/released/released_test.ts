import { assertEquals } from "@std/assert";

Deno.test("a program written against the first release still gives its results", async () => {
  // It throws at the first result that differs. Importing it has it type-checked.
  const { finished } = await import("./program.ts");
  assertEquals(finished, true);
});
