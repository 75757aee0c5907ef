import { cached } from "../runtime/context.ts";
import type { RuleFault, RuleResult } from "../types/rule.ts";
import { isArray, isArrayOrPlain, type Keyed } from "../values.ts";
import type { KnownRule } from "./keywords.ts";

/** How many repeats one list reports. */
const MAX_REPEATS = 100;

/**
 * Makes a function that gives equal values the same number. Arrays, plain objects
 * and dates are equal by what they hold, as in JSON Schema; all else as in a `Set`.
 */
function numbering(): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byContents = new Map<string, number>();
  let count = 0;
  function numberIn<Key>(known: Map<Key, number>, key: Key): number {
    if (!known.has(key)) known.set(key, count++);
    return known.get(key)!;
  }
  const numberOf = (value: unknown): number =>
    value instanceof Date
      ? numberIn(byContents, `date ${value.getTime()}`)
      : numberIn(byValue, value);

  function contentsOf(data: Keyed): string {
    if (isArray(data)) return `[${Array.from(data, numberOf)}]`;
    return Object.keys(data).sort()
      .map((key) => `${numberOf(key)}:${numberOf(data[key])}`).join();
  }

  const entered = new Set<unknown>();
  return (root) => {
    // A stack in place of recursion. A part of a cycle is equal only to itself.
    for (const stack = isArrayOrPlain(root) ? [root] : []; stack.length;) {
      const data = stack.pop()!;
      if (!entered.has(data)) {
        entered.add(data);
        stack.push(data);
        for (const part of Object.values(data)) {
          if (isArrayOrPlain(part) && !entered.has(part)) stack.push(part);
        }
      } else if (!byValue.has(data)) {
        byValue.set(data, numberIn(byContents, contentsOf(data)));
      }
    }
    return numberOf(root);
  };
}

function uniqueBy<Item>(
  by?: (item: Item) => unknown,
): KnownRule<readonly Item[]> {
  function rule(this: unknown, list: readonly Item[]): RuleResult {
    // In a tree of lists, each would else number all below it again.
    const numberOf = cached(this, numbering, numbering);
    const seen = new Set<number>();
    const faults: RuleFault[] = [];
    for (let i = 0; i < list.length && faults.length < MAX_REPEATS; i++) {
      const number = numberOf(by ? by(list[i]) : list[i]);
      if (seen.has(number)) {
        faults.push({ message: "expected no repeat of an item", path: [i] });
      }
      seen.add(number);
    }
    return faults.length === 0 || faults;
  }
  return Object.assign(rule, {
    keywords: by ? undefined : { array: { uniqueItems: true } },
    facts: { rule: "unique" },
  });
}

/** It is one function for all calls, so that `precompile` can recognise it. */
const BY_CONTENTS: KnownRule<readonly unknown[]> = /* @__PURE__ */ uniqueBy();

/**
 * Requires a list to have no repeats. Each repeat gets an issue of its own.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const tags = t.schema(t.array(t.string(), t.unique()));
 * console.log(tags.is(["a", "b"])); // => true
 * console.log(tags.is(["a", "a"])); // => false
 * ```
 *
 * @param by Returns what to compare for an item, such as its id. By default,
 * items are compared by their contents.
 */
export function unique<Item = unknown>(
  by?: (item: Item) => unknown,
): KnownRule<readonly Item[]> {
  return by ? uniqueBy(by) : BY_CONTENTS;
}
