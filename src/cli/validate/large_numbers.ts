// Reading a file rounds a number beyond 2^53. That is a fault only where it may change a verdict.
import { significantDigits } from "../../converters/text_values.ts";
import { nodesOf } from "../../plan/graph.ts";
import type { Plan } from "../../plan/plan.ts";
import type { KnownRule } from "../../rules/mod.ts";
import type { Issue } from "../../types/issue.ts";
import type { Finding } from "./fault.ts";
import { nodesAt } from "./nodes_at.ts";

const MESSAGE =
  "this number has more digits than JavaScript keeps, so it cannot be checked exactly";

/** A number's digits, with its sign, point and exponent. */
const NUMBER = /[-+]?[\d.]+(?:e[-+]?\d+)?/iy;

function isLarge(value: unknown): value is number {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

/** Whether a node has a `multipleOf`, or a bound or a literal that `matches`. */
function looksAtDigits(
  plan: Plan,
  matches: (limit: unknown) => boolean,
): boolean {
  return plan.type === "literal" && plan.values.some(matches) ||
    (plan.rules as KnownRule<never>[]).some(({ facts }) =>
      facts?.rule === "multipleOf" || matches(facts?.limit)
    );
}

/** A value of a record, and the way to it. */
interface Place {
  value: unknown;
  key?: string | number;
  parent?: Place;
}

function pathOf(place: Place): Issue["path"] {
  const path = [];
  for (; place.parent; place = place.parent) path.push(place.key!);
  return path.reverse();
}

function* largeNumbersIn(record: unknown): Generator<Place> {
  const open: Place[] = [{ value: record }];
  for (let parent; (parent = open.pop());) {
    const { value } = parent;
    if (isLarge(value)) yield parent;
    if (typeof value !== "object" || !value) continue;
    const parts = Array.isArray(value)
      ? value.entries()
      : Object.entries(value);
    for (const [key, value] of parts) open.push({ value, key, parent });
  }
}

/**
 * Makes the function that lists the numbers of a record whose verdict depends on their last
 * digits. Most types have no such place, and get none.
 */
export function doubtsFor(
  root: Plan,
): ((record: unknown) => Finding[]) | undefined {
  if (!nodesOf(root).some((plan) => looksAtDigits(plan, isLarge))) return;
  return (record) =>
    [...largeNumbersIn(record)].flatMap((place): Finding | [] => {
      const path = pathOf(place);
      const matters = nodesAt(root, record, path).some((plan) =>
        looksAtDigits(plan, (limit) => limit === place.value)
      );
      return matters ? { code: "inexact_number", path, message: MESSAGE } : [];
    });
}

/** Whether the number at an offset of a text is written as JavaScript would write it. */
export function isExactAt(text: string, offset: number): boolean {
  NUMBER.lastIndex = offset;
  const [written = ""] = NUMBER.exec(text) ?? [];
  return isLarge(Number(written)) &&
    significantDigits(written) === significantDigits(`${Number(written)}`);
}
