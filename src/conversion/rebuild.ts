import { has, type Keyed } from "../values.ts";

/**
 * A plain copy with `fields` in the place of what stands under `names`, and then
 * with all other keys. A field that has become `undefined` is left out.
 */
export function rebuild(
  input: Keyed,
  names: readonly string[],
  fields: unknown[],
): Keyed {
  const copy = new Map<string, unknown>();
  names.forEach((name, i) => copy.set(name, fields[i]));
  for (const key of Object.keys(input)) {
    if (!copy.has(key)) copy.set(key, input[key]);
  }
  return Object.fromEntries(
    [...copy].filter(([key, value]) =>
      value !== undefined || has(input, key) && input[key] === undefined
    ),
  );
}
