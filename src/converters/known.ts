import type { KnownConverter } from "../types/annotations.ts";

/** Makes a converter of strings. A string that `read` gives nothing for stays. */
export function defineConverter<From>(
  read: (text: string) => unknown,
  takes?: KnownConverter<From>["takes"],
): KnownConverter<From> {
  const converter = (value: unknown): unknown => {
    const result = typeof value === "string" ? read(value) : undefined;
    return result === undefined ? value : result;
  };
  return takes ? Object.assign(converter, { takes }) : converter;
}
