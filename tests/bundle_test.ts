import { assert, assertEquals } from "@std/assert";
import { bundleExport } from "../bench/bundle.ts";
import { mayRun } from "./support/process.ts";

/** Text that only one part of the library holds. */
const MARKS = {
  report: "missing_key",
  error: "ValidationError",
  generator: "new Function",
  email: "an email address",
  date: "YYYY-MM-DD",
  uri: "a URI",
  http: "[Hh]",
  integer: "an integer",
  defaults: "Cannot copy a default",
  text: "steps in a field",
  transform: "Cannot make transform",
  intersection: "Cannot make intersection",
  amend: "Cannot amend",
};

const partsOf = (code: string) =>
  Object.entries(MARKS).filter(([, mark]) => code.includes(mark)).map((
    [part],
  ) => part);

Deno.test({
  name: "a bundle holds only the parts that its imports need",
  ignore: !mayRun,
  async fn() {
    assertEquals(partsOf(await bundleExport("validator, is")), []);
    assertEquals(partsOf(await bundleExport("schema")), [
      "report",
      "error",
      "defaults",
    ]);
    assertEquals(partsOf(await bundleExport("compile")), [
      "report",
      "error",
      "generator",
      "defaults",
    ]);

    const rules = "src/rules/mod.ts";
    assertEquals(
      partsOf(await bundleExport("email, date, uri, httpUrl, integer", rules)),
      ["email", "date", "uri", "http", "integer"],
    );
    assertEquals(partsOf(await bundleExport("uri", rules)), ["uri"]);
    const one = await bundleExport("min", rules);
    assert(!one.includes("/^") && !partsOf(one).length, one);

    // The entry point of the builders has everything else too.
    const nodes = "src/builders/mod.ts";
    const usual = "object, optional, partial, union, variant, withDefault";
    assertEquals(partsOf(await bundleExport(usual, nodes)), []);
    for (const name of ["string", "trim", "maxLength"]) {
      const code = await bundleExport(name, nodes);
      assert(code.length < 700 && !/\[0-9|RegExp/.test(code), code);
    }
  },
});
