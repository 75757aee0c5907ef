import { nodeOf } from "../kinds/nodes.ts";
import type { KnownRule } from "../rules/keywords.ts";
import { withMessage as ruleWithMessage } from "../rules/with_message.ts";
import type { Rule } from "../types/rule.ts";
import type { Part, Same } from "./built.ts";

/** Gives a rule another message. The fault's place and its JSON Schema keywords stay. */
export function withMessage<T>(rule: Rule<T>, text: string): KnownRule<T>;
/** Gives a description the message for a value that is missing or of the wrong type. */
export function withMessage<const D extends Part, _A>(
  description: D,
  text: string,
): Same<D>;
export function withMessage(subject: object, text: string): object {
  return typeof subject === "function"
    ? ruleWithMessage(subject as Rule<unknown>, text)
    : { ...nodeOf(subject), message: text };
}
