// YAML reads a key with nothing after it as `null`. Workflows and compose files use such a key
// for an object with no fields, as in `workflow_dispatch:`.
import type { Keyed } from "../../../values.ts";
import type { Check, Finding } from "../fault.ts";
import { valueAt } from "../nodes_at.ts";
import type { Locate } from "./text.ts";

const CAUSE = "YAML reads a key with nothing after it as null";

function isAtEmptyKey({ code, path }: Finding, locate: Locate): boolean {
  return (code === "invalid_type" || code === "invalid_value") &&
    !!locate(path).isEmpty;
}

function wantsObject({ facts }: Finding): boolean {
  return !!facts?.expected?.some((kind) =>
    kind === "object" || kind === "record"
  );
}

/** Adds the cause to each finding at such a key. */
export function explainEmptyKeys(
  findings: Finding[],
  record: unknown,
  locate: Locate,
): Finding[] {
  return findings.map((one) => {
    const isNull = valueAt(record, one.path) === null;
    if (!isNull || !isAtEmptyKey(one, locate)) return one;
    const cure = wantsObject(one) ? ": write {}, or add --empty-as-object" : "";
    return { ...one, message: `${one.message}. ${CAUSE}${cure}` };
  });
}

/** Sets each empty key of `record` to `{}` where an object is required, and runs `check`. */
export function checkWithEmptyObjects(
  check: Check,
  record: unknown,
  locate: Locate,
): Finding[] {
  // Once one key is filled, a union may choose another member, which wants others filled.
  for (;;) {
    const findings = check(record) ?? [];
    const empty = findings.filter((one) =>
      valueAt(record, one.path) === null && wantsObject(one) &&
      isAtEmptyKey(one, locate)
    );
    if (!empty.length) return findings;
    for (const { path } of empty) {
      (valueAt(record, path.slice(0, -1)) as Keyed)[path.at(-1)!] = {};
    }
  }
}
