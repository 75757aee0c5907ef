import type { ReadyRule } from "../types/rule.ts";

/** What a function is, if it is a ready-made rule, with its own message or with another. */
export function readyOf(rule: object): ReadyRule | undefined {
  const ready = (rule as { "~ready"?: ReadyRule })["~ready"];
  return ready?.rule === rule ? ready : undefined;
}
