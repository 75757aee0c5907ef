import { defineRule, type KnownRule } from "./keywords.ts";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A UUID of any version, with its hyphens, in either letter case. */
export const uuid: KnownRule<string> = /* @__PURE__ */ defineRule(
  (text) => UUID.test(text),
  "a UUID",
  { string: { format: "uuid" } },
  { rule: "uuid" },
);
