// deno-lint-ignore-file no-explicit-any -- these modules do not exist until they are prepared
/** A module that `prepare.ts` has written. */
export function generated(name: string): Promise<Record<string, any>> {
  return import(import.meta.resolve(`../generated/${name}`));
}

/** The names of all that it has written. */
export function generatedFiles(): string[] {
  const folder = new URL("../generated", import.meta.url);
  return [...Deno.readDirSync(folder)].map(({ name }) => name);
}
