import { defineRule, type KnownRule } from "./keywords.ts";

/** Each digit is spelt out: V8 runs that three times as fast as a count in braces. */
const UUID = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ "^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$".replaceAll(
    "x",
    "[\\dA-Fa-f]",
  ),
);

/** A UUID of any version, with its hyphens, in either letter case. */
export const uuid: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => UUID.test(text),
  "a UUID",
  { string: { format: "uuid" } },
  { rule: "uuid" },
);
