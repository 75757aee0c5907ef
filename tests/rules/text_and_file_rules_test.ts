import { assertEquals, assertThrows } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";

const label = "a".repeat(63);

// deno-fmt-ignore
const cases: [t.KnownRule<string>, pass: string[], fail: string[]][] = [
  [t.base64, ["", "AA==", "AAA=", "+/+/"], ["A", "AA=", "A===", "====", "AA==AAAA", "-_-_", "AAAA\n"]],
  [t.ulid, ["01ARZ3NDEKTSV4RRFFQ69G5FAV", "7zzzzzzzzzzzzzzzzzzzzzzzzz"], ["81ARZ3NDEKTSV4RRFFQ69G5FAV", "01ARZ3NDEKTSV4RRFFQ69G5FAU", "01ARZ3NDEKTSV4RRFFQ69G5FA"]],
  [t.duration, ["P4DT12H30M5S", "P1Y2D", "PT36H", "P2W", "PT0.5S", "PT0,5S", "P0D"], ["P", "PT", "P1YT", "P1D2H", "P2D1Y", "P1Y2W", "-P1D", "P1.5D", "p1d", "P১Y", "P1D\n"]],
  [t.hostname, ["localhost", "www.example.com", "1host", "xn--4gbwdl.xn--wgbh1c", `${label}.com`], ["", ".", "a.", ".a", "-a", "a-", "a_b", "a..b", "bücher.de", `${label}a.com`, `${label}.${label}.${label}.${label}`]],
  [t.startsWith("a.("), ["a.(", "a.(b"], ["ab(", " a.(", ""]],
  [t.endsWith("$|x"), ["a$|x"], ["x", "$|x\n"]],
];

for (const [rule, pass, fail] of cases) {
  Deno.test(`${rule.facts!.rule} and its JSON Schema pass just what they should`, () => {
    const pattern = new RegExp(
      toJsonSchema(t.string(rule)).pattern as string,
      "u",
    );
    assertEquals(
      [...pass, ...fail].filter((text) => rule(text) === true),
      pass,
    );
    assertEquals([...pass, ...fail].filter((text) => pattern.test(text)), pass);
  });
}

Deno.test("a long text does not use up the stack", () => {
  const long = "A".repeat(20_000_000);
  assertEquals(
    [t.base64, t.hostname, t.duration].map((rule) => rule(long) === true),
    [true, false, false],
  );
});

Deno.test("maxSize and mediaType check a file", () => {
  const upload = t.schema(
    t.instance(File, t.maxSize(3), t.mediaType("image/*", "text/CSV")),
  );
  const passes = (content: string, type: string) =>
    upload.is(new File([content], "name", { type }));
  assertEquals(
    [
      passes("abc", "image/png"),
      passes("", "text/csv; charset=utf-8"),
      passes("abcd", "image/png"),
      passes("", "text/plain"),
      passes("", ""),
    ],
    [true, true, false, false, false],
  );
  assertThrows(() => t.mediaType("png"), TypeError, "Cannot make mediaType");
  assertThrows(() => t.maxSize(-1), RangeError, "Cannot make maxSize");
});
