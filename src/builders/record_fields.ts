// An optional field lets `undefined` pass. A record that describes the same key may not.
import { walk } from "../guard/walk.ts";
import { isGetter } from "../kinds/fields.ts";
import { nodeOf, type ObjectForm } from "../kinds/nodes.ts";
import { describes } from "../kinds/objects.ts";
import { isWrapper } from "../kinds/wrappers.ts";
import { readPlan } from "../plan/read.ts";
import { holdsUndefined } from "../runtime/failure.ts";
import type { AcrossRule, Rule } from "../types/rule.ts";
import { type Keyed, pick } from "../values.ts";

/** A rule that refuses `undefined` at one key. It goes when that field is reshaped. */
export type PresenceRule = AcrossRule<unknown> & { "~presence": true };

export function isPresenceRule(rule: object): rule is PresenceRule {
  return "~presence" in rule;
}

function mayBeOptional({ fields }: ObjectForm, name: string): boolean {
  const field = isGetter(fields, name) ? undefined : nodeOf(fields[name]);
  return !field || !!field.optional || isWrapper(field);
}

function presenceRule(name: string, values: object): PresenceRule {
  let isAllowed: boolean | undefined;
  const fault = {
    message: "expected a value or no such key, got undefined",
    path: [name],
  };
  return Object.assign(
    (object: unknown) =>
      !holdsUndefined(object as Keyed, name) ||
      (isAllowed ??= walk(undefined, readPlan(values, { side: "output" }))) ||
      fault,
    // JSON has no `undefined`, so JSON Schema needs no keyword for this.
    { needs: [name], keywords: { object: {} }, "~presence": true as const },
  );
}

/** The rules for the optional fields of `object` that the other keys of `record` describe. */
export function presenceRules(
  record: ObjectForm,
  object: ObjectForm,
): PresenceRule[] {
  const { rest, fields } = record;
  if (!rest || nodeOf(rest).type === "unknown") return [];
  return Object.keys(object.fields)
    .filter((name) =>
      !Object.hasOwn(fields, name) && describes(record, name) &&
      mayBeOptional(object, name)
    )
    .map((name) => presenceRule(name, rest));
}

/** All the rules of a node run, so this keeps the keys that `presence` refuses from `rule`. */
export function shielded(
  rule: Rule<unknown>,
  presence: PresenceRule[],
): Rule<unknown> {
  if (!presence.length || isPresenceRule(rule)) return rule;
  return Object.assign(function (this: unknown, object: unknown) {
    const refused = presence.filter((check) => check(object) !== true)
      .flatMap(({ needs }) => needs);
    if (!refused.length) return rule.call(this, object);
    const keys = Object.keys(object as Keyed)
      .filter((key) => !refused.includes(key));
    return rule.call(this, pick(object as Keyed, keys));
  }, rule);
}
