import config from "../../../deno.json" with { type: "json" };

const ADAPTERS = {
  "@std/assert": "./assert.ts",
  "@std/json": "./json.ts",
  "@std/testing/mock": "./testing_mock.ts",
  "@std/testing/types": "./testing_types.ts",
};

async function reachesJsr(): Promise<boolean> {
  const imports = Object.keys(ADAPTERS).map((name) => `import "${name}";`);
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", imports.join("")],
    signal: AbortSignal.timeout(60_000),
  }).output();
  return success;
}

/** An import map replaces that of `deno.json`, so it repeats the npm packages. */
function importMap(): string {
  const imports: Record<string, string> = {};
  for (const [name, target] of Object.entries(config.scopes["./"])) {
    if (!target.startsWith("npm:")) continue;
    imports[name] = target;
    imports[`${name}/`] = `${target.replace("npm:", "npm:/")}/`;
  }
  for (const [name, file] of Object.entries(ADAPTERS)) {
    imports[name] = import.meta.resolve(file);
  }
  return `data:application/json,${
    encodeURIComponent(JSON.stringify({ imports }))
  }`;
}

/** Flags that point `@std` at the adapters; none if the real packages resolve. */
export async function stdFlags(): Promise<string[]> {
  return await reachesJsr() ? [] : [`--import-map=${importMap()}`];
}
