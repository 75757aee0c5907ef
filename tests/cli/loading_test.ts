import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Project, testProject } from "../support/project.ts";

const squeezed = (text: string) =>
  text.replace(/\s+/g, " ").replaceAll(", }", " }");

async function described(project: Project, ...words: string[]) {
  return squeezed(await project.succeed(project.command("describe", ...words)));
}

/** Describes a file of a Deno project, has Deno check the output, and gives that. */
async function checked(project: Project, file: string, ...words: string[]) {
  const out = file.replace(/[^/]*$/, "out.ts");
  await project.succeed(
    project.command("describe", file, ...words, "--out", out),
  );
  await project.succeed(project.deno("check", out));
  return squeezed(project.read(out));
}

function configure(project: Project, more: object) {
  const config = { ...JSON.parse(project.read("deno.json")), ...more };
  project.write({ "deno.json": JSON.stringify(config) });
}

testProject("describe takes a type expression", {
  "api.ts": `export interface components { schemas: { Pet: { name: string } } }
    export interface Page<T> { items: T[] }
    export const table = { $insert: { id: 1 } };
    export namespace Shop { export type User = { id: number } }`,
}, async (project) => {
  const text = await checked(
    project,
    "api.ts",
    'Pet=components["schemas"]["Pet"]',
    "Page=Partial<Page<Shop.User>> // of users",
    "Row=typeof table.$insert",
  );
  assertStringIncludes(text, 'export type Pet = components["schemas"]["Pet"];');
  assertStringIncludes(text, "export type Page = Partial<Page2<Shop.User>>;");
  assertStringIncludes(text, "export const rowDescription: Description<Row>");
  for (
    const [word, said] of [
      ["A=Missing[]", "Cannot find name 'Missing'"],
      ['A=components["nothing"]', "does not exist"],
      ["A=Page<", "is no type"],
      ["A=1; console.log(1)", "is no type"],
      ["a b=1", "a name for the type"],
    ]
  ) {
    assertStringIncludes(
      await project.fail(project.command("describe", "api.ts", word)),
      said,
    );
  }
});

testProject("describe writes any name of a type or a file", {
  "50% a#b?.ts":
    `interface A { n: 1 } export class Ü { #n = 1 } export type { A as "a-b" };`,
}, async (project) => {
  const text = await checked(project, "50% a#b?.ts");
  assertStringIncludes(text, "export const abDescription");
  assertStringIncludes(text, "export const üDescription");
  project.write({
    "app/package.json": "{}",
    "app/a#b.ts": "export class A { #n = 1 }",
  });
  assertStringIncludes(
    await project.fail(project.command("describe", "app/a#b.ts")),
    "Rename the file",
  );
});

testProject("describe finds that a type has no end, however it grows", {
  "a.ts": `type N<T> = T | N<T[]>[];
    type Wide<T> = { a?: Wide<[T]>; b?: Wide<T[]>; c?: Wide<{ in: T }>; it: T };
    type Long<T extends string> = { it: T; next?: Long<\`\${T}x\`> };
    export type A = N<1>; export type B = Wide<1>; export type C = Long<"">;`,
}, async (project) => {
  for (const name of ["A", "B", "C"]) {
    assertStringIncludes(
      await project.fail(project.command("describe", "a.ts", name)),
      "without end",
    );
  }
});

const SHOP = {
  "app/package.json": "{}",
  "app/node_modules/shop/package.json": '{ "name": "shop" }',
  "app/node_modules/shop/index.d.ts": `import type { Peer } from "peer";
    export interface Item { id: string }
    export interface Client { call(peer: Peer): void; item: Item }
    export interface Linked { peer: Partial<Peer> }
    export interface Extended extends Partial<Peer> { id: string }`,
};

testProject(
  "describe takes a package, less a peer that its type does not use",
  SHOP,
  async (project) => {
    const inApp = new Project(project.path("app"));
    const text = await described(inApp, "shop", "Item", "Client", "--trust");
    assertStringIncludes(text, 'import type { Client, Item } from "shop";');
    for (const name of ["Linked", "Extended"]) {
      assertStringIncludes(
        await inApp.fail(inApp.command("describe", "shop", name)),
        '"peer" does not resolve',
      );
    }
    assertStringIncludes(
      await inApp.fail(inApp.command("describe", "gone")),
      "no such package",
    );
  },
);

testProject("describe reads the files that tsc reads", {
  ...SHOP,
  "app/tsconfig.json":
    '{ "compilerOptions": { "lib": ["es2099"], "target": "es2099" } }',
  "app/node_modules/@types/money/index.d.ts":
    "interface Money { cents: number }",
  "app/globals.ts": `export {};
    declare global { interface Stamp { at: number } }
    declare module "shop" { interface Item { added: true } }`,
  "app/unrelated.ts": 'import { a } from "./gone"; const b = ;',
  "app/a.ts": `import type { Item } from "shop";
    export type A = { item: Item; stamp: Stamp; price: Money; tags: string[] };`,
}, async (project) => {
  const text = await described(project, "app/a.ts");
  for (
    const part of [
      'added: { type: "literal", values: [true] }',
      'stamp: { at: { type: "number" } }',
      'price: { cents: { type: "number" } }',
      'tags: { type: "array", items: { type: "string" } }',
      '/// <reference types="money" />',
    ]
  ) assertStringIncludes(text, part);
});

testProject("describe takes what deno check takes", {
  "limits.js": "export const limits = { most: 1 };",
  "globals.d.ts": "interface Stamp { at: number }",
  "a.ts": `import type { ParsedPath } from "node:path";
    import { limits } from "./limits.js";
    export type A = {
      limits: typeof limits;
      path: Pick<ParsedPath, "root">;
      stamp: Stamp;
      scroll: Pick<ScrollToOptions, "top">;
      exact: Required<{ it?: 1 | undefined }>;
    };`,
}, async (project) => {
  configure(project, {
    compilerOptions: {
      types: ["./globals.d.ts"],
      lib: ["deno.ns", "DOM", "dom.iterable", "esnext"],
      exactOptionalPropertyTypes: true,
    },
  });
  const text = await checked(project, "a.ts");
  assertStringIncludes(text, 'limits: { most: { type: "number" } }');
  assertStringIncludes(
    text,
    'it: { type: "literal", values: [1], optional: true }',
  );
});

const GEOJSON_TYPES = "npm:@types/geojson@7946.0.16";

testProject("describe finds a package and its @types in a Deno project", {
  "a.ts":
    'import type { Point } from "geojson"; export type A = Pick<Point, "type">;',
}, async (project) => {
  configure(project, { imports: { geojson: GEOJSON_TYPES } });
  assertStringIncludes(
    await checked(project, "geojson", "Point"),
    'from "geojson"',
  );
  configure(project, {
    imports: {
      "geojson": "npm:geojson@0.5.0",
      "@types/geojson": GEOJSON_TYPES,
    },
  });
  assertStringIncludes(await described(project, "a.ts"), 'values: ["Point"]');
});

testProject("describe follows a node_modules that Deno does not manage", {
  "package.json": '{ "dependencies": { "shop": "1" } }',
  "node_modules/shop/package.json": '{ "name": "shop", "version": "1.0.0" }',
  "node_modules/shop/index.js": "",
  "node_modules/shop/index.d.ts": "export interface Item { id: string }",
  "a.ts": 'export type { Item } from "npm:shop@1";',
}, async (project) => {
  configure(project, { nodeModulesDir: "manual" });
  for (const file of ["a.ts", "shop"]) {
    assertStringIncludes(
      await described(project, file),
      '{ id: { type: "string" } }',
    );
  }
});

testProject(
  "describe takes a member of a Deno workspace that has only a package.json",
  {
    "shared/deno.json": '{ "name": "@app/shared", "exports": "./mod.ts" }',
    "shared/mod.ts": "export class Money { #cents = 0 }",
    "api/package.json": '{ "name": "api" }',
    "api/a.ts":
      'import type { Money } from "@app/shared"; export type A = { price: Money };',
  },
  async (project) => {
    configure(project, { workspace: ["./shared", "./api"] });
    const text = await checked(project, "api/a.ts");
    assert(text.includes('import { Money } from "@app/shared";'), text);
    assertEquals(text.match(/of: Money/g)!.length, 1);
  },
);
