import { assertEquals } from "@std/assert";
import deno from "../deno.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };

Deno.test("package.json is in step with deno.json", () => {
  assertEquals([npm.name, npm.version, npm.license], [
    deno.name,
    deno.version,
    deno.license,
  ]);
  const built = Object.entries(deno.exports).map((
    [name, file],
  ) => [name, `./dist/${file.slice(2, -3)}.js`]);
  assertEquals(Object.entries(npm.exports), built);
  assertEquals(
    Object.entries(npm.typesVersions["*"]),
    built.slice(1).map((
      [name, file],
    ) => [name.slice(2), [file.replace(/js$/, "d.ts")]]),
  );
  assertEquals(Object.keys(npm).filter((key) => /dependencies/i.test(key)), []);
});
