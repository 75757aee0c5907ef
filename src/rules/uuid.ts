import { defineRule, type KnownRule } from "./keywords.ts";

/** Each digit is spelt out: V8 runs that three times as fast as a count in braces. */
const UUID = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ "^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$".replaceAll(
    "x",
    "[\\dA-Fa-f]",
  ),
);

/**
 * Requires a UUID of any version, with its hyphens, in either letter case.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const id = t.schema(t.string(t.uuid));
 * console.log(id.is("123e4567-e89b-12d3-a456-426614174000")); // => true
 * console.log(id.is("123e4567")); // => false
 * ```
 */
export const uuid: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => UUID.test(text),
  "a UUID",
  { string: { format: "uuid" } },
  { rule: "uuid" },
);
