import type { RuleContext } from "../types/rule.ts";

/**
 * What `make` gives, made once for each `key` while one input is checked. `context`
 * is the `this` of a rule or a converter. Outside a check, nothing is cached.
 */
export function cached<T>(context: unknown, key: unknown, make: () => T): T {
  if (!("~cache" in Object(context))) return make();
  const cache = (context as RuleContext)["~cache"] ??= new Map();
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key);
}
