import type { Parts } from "./assemble.ts";

/** What a value is made of, if it is one of our schemas. */
export function findParts(value: unknown): Parts | undefined {
  return (value as { "~parts"?: Parts } | undefined)?.["~parts"];
}

export function partsOf(schema: unknown): Parts {
  const parts = findParts(schema);
  if (parts) return parts;
  throw new TypeError(
    "Cannot use the value as a schema: it did not come from schema() or compile()",
  );
}
