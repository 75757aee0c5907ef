import type { Entry } from "../forms/source.ts";
import { Refusal } from "./problem.ts";

/** The fields of a query or a form. It stops reading at the first one too many. */
export function* upTo(
  maxFields: number,
  part: "query" | "form",
  entries: Iterable<Entry>,
): Generator<Entry> {
  let count = 0;
  for (const entry of entries) {
    if (++count > maxFields) {
      throw new Refusal(
        part === "form" ? 413 : 400,
        `The ${part} is over the limit of ${maxFields} fields.`,
      );
    }
    yield entry;
  }
}
