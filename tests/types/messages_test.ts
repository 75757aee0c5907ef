import { assertEquals, assertStringIncludes } from "@std/assert";
import { deno, mayRun, root } from "../support/process.ts";

const source = `import type { Description } from "${new URL("mod.ts", root)}";
type User = { name: string; age?: number; address: { city: string; zip: number } };
export const wrongType: Description<User> = {
  name: { type: "string" },
  age: { type: "number", optional: true },
  address: {
    city: { type: "string" },
    zip: { type: "string" },
  },
};
export const noFlag: Description<User> = {
  name: { type: "string" },
  age: { type: "number" },
  address: { city: { type: "string" }, zip: { type: "number" } },
};
export const misspelt: Description<User> = {
  name: { type: "string" },
  age: { type: "number", optional: true },
  address: {
    city: { type: "string" },
    zips: { type: "number" },
  },
};
export const listed: Description<{ role: "admin" | "user" }> = {
  role: { type: "string" },
};
`;

Deno.test({
  name: "the compiler's message for a typical mistake points at the field",
  ignore: !mayRun,
  async fn() {
    const file = await Deno.makeTempFile({ suffix: ".ts" });
    try {
      await Deno.writeTextFile(file, source);
      const { stderr } = await deno(["check", "--no-config", file]);
      const errors = stderr.split(/^TS\d+/m).slice(1);
      assertEquals(
        errors.map((error) => Number(error.match(/\.ts:(\d+):/)![1])),
        [8, 13, 21, 25],
        stderr,
      );
      assertStringIncludes(errors[0], `'"string"' is not assignable`);
      assertStringIncludes(errors[1], "'optional' is missing");
      assertStringIncludes(errors[2], "'zips' does not exist");
      assertStringIncludes(errors[3], "you write { type: 'literal', values }");
    } finally {
      await Deno.remove(file);
    }
  },
});
