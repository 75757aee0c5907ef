// deno-lint-ignore-file no-explicit-any -- these modules do not exist until they are prepared
/** A module that `prepare.ts` has written. */
export function generated(name: string): Promise<Record<string, any>> {
  return import(import.meta.resolve(`../generated/${name}`));
}
