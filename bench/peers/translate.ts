// deno-lint-ignore-file no-explicit-any -- schemas built at run time have no static type
import type { Rule } from "../../mod.ts";
import { nodesOf } from "../../src/plan/graph.ts";
import { heightsOf } from "../../src/plan/heights.ts";
import {
  childrenOf,
  type ChoicePlan,
  isChoice,
  type ObjectPlan,
  type Plan,
  type VariantPlan,
} from "../../src/plan/plan.ts";
import { planOf } from "../../src/plan/read.ts";
import {
  type KnownRule,
  type RuleFacts,
  validDate,
} from "../../src/rules/mod.ts";

/** A peer's schema. */
export type Built = any;

/** How one peer spells each kind of node that the workloads use. */
export interface Dialect {
  primitive(name: "string" | "number" | "boolean" | "unknown" | "null"): Built;
  literal(values: any[]): Built;
  tuple(items: Built[]): Built;
  array(item: Built): Built;
  object(fields: Record<string, Built>, optionalKeys: string[]): Built;
  record(value: Built): Built;
  variant(key: string, cases: Built[]): Built;
  union(members: Built[]): Built;
  nullable(inner: Built): Built;
  optional(inner: Built): Built;
  /** Builds a schema that refers to itself. */
  recursive(define: (self: Built) => Built): Built;
  /** For descriptions with further cycles. */
  lazy?(get: () => Built): Built;
  /** For descriptions with ready-made rules. */
  rule?(inner: Built, facts: RuleFacts, type: string, rule: Rule<any>): Built;
  withDefault?(inner: Built, value: unknown): Built;
  /** For descriptions with a valid `Date`, and with one that is made of a date-time. */
  date?(): Built;
  dateFromText?(): Built;
  /** Marks a large object, for peers that can give it a function of its own. */
  large?(object: Built): Built;
}

const LARGE_OBJECT_KEYS = 10;

/** One object of a union, with the tag that a variant has given it. */
type Member = [plan: Plan, tag?: [key: string, value: string]];

/** The members of unions and variants within one another, as one list. */
function membersOf({ target }: Plan, tag?: Member[1]): Member[] {
  if (isChoice(target)) {
    return target.members.flatMap((member) => membersOf(member, tag));
  }
  if (target.type !== "variant") return [[target, tag]];
  return target.parts.flatMap((part, i) =>
    membersOf(part, [target.key, target.names[i]])
  );
}

/** The key and the one string that tell an object from others. */
function tagOf([plan, tag]: Member, key: string): unknown {
  if (tag?.[0] === key) return tag[1];
  const field = plan.type === "object" && plan.parts[plan.names.indexOf(key)];
  const isTag = field && field.type === "literal" &&
    field.values.length === 1 && !field.optional;
  return isTag ? field.values[0] : undefined;
}

function isValidDate(plan: Plan): boolean {
  return plan.rules.includes(validDate as Rule<unknown>);
}

/** Builds a peer's equal of a description, if its dialect has the words. */
export function translate(
  description: unknown,
  dialect: Dialect,
): Built | undefined {
  const root = planOf(description);
  const plans = nodesOf(root);
  const heights = heightsOf(
    plans,
    (plan) => childrenOf(plan).filter((child) => child !== root),
  );
  const hasFurtherCycles = heights.get(root) === Infinity;
  if (hasFurtherCycles && !dialect.lazy) return undefined;
  if (plans.some(({ rules }) => rules.length) && !dialect.rule) {
    return undefined;
  }
  if (plans.some(isValidDate) && !dialect.date) return undefined;
  const made = new Map<Plan, Map<string, Built>>();
  let self: Built;

  function object(plan: ObjectPlan, tag: Member[1]): Built {
    const fields = plan.names.map((name, i) => [
      name,
      name === tag?.[0]
        ? dialect.literal([tag[1]])
        : flagged(plan.parts[i], true),
    ]);
    const optionalKeys = plan.names.filter((_, i) => plan.parts[i].optional);
    const built = dialect.object(Object.fromEntries(fields), optionalKeys);
    return fields.length >= LARGE_OBJECT_KEYS && dialect.large
      ? dialect.large(built)
      : built;
  }

  /** Gives the peer its own discriminated union for the objects that one tag selects. */
  function choice(plan: ChoicePlan | VariantPlan): Built {
    const members = membersOf(plan);
    const key = members.find(([, tag]) => tag)?.[1]?.[0] ?? "";
    const tags = members.map((member) => tagOf(member, key));
    const isAlone = (i: number): boolean =>
      tags[i] !== undefined &&
      tags.indexOf(tags[i]) === tags.lastIndexOf(tags[i]);
    const cases = members.filter((_, i) => isAlone(i)).map((member) =>
      plain(...member)
    );
    const others = members.filter((_, i) => !isAlone(i)).map((member) =>
      plain(...member)
    );
    const all = cases.length > 1
      ? [dialect.variant(key, cases), ...others]
      : [...cases, ...others];
    return all.length > 1 ? dialect.union(all) : all[0];
  }

  function kind(plan: Plan, tag: Member[1]): Built {
    switch (plan.type) {
      case "literal":
        // Where no value is listed, only the flags let anything pass.
        return plan.values.length
          ? dialect.literal(plan.values)
          : dialect.primitive("null");
      case "array":
        return plan.rest
          ? dialect.array(flagged(plan.rest))
          : dialect.tuple(plan.parts.map((item) => flagged(item)));
      case "object":
        return object(plan, tag);
      case "record":
        return dialect.record(flagged(plan.rest));
      case "union":
      case "lazy":
      case "variant":
        return choice(plan);
      case "instance":
      case "bigint":
      case "symbol":
        // No input has one, so the peer is spared the check.
        return dialect.primitive("unknown");
      default:
        if (plan.kind) throw new Error(`No workload has a ${plan.type}`);
        return dialect.primitive(plan.type);
    }
  }

  /** Shared parts stay shared. */
  function plain(plan: Plan, tag?: Member[1]): Built {
    if (isValidDate(plan)) {
      return plan.converters.length ? dialect.dateFromText!() : dialect.date!();
    }
    if (!made.has(plan)) made.set(plan, new Map());
    const known = made.get(plan)!;
    if (!known.has(`${tag}`)) {
      const built = (plan.rules as KnownRule<unknown>[])
        .reduce(
          (inner, rule) => dialect.rule!(inner, rule.facts!, plan.type, rule),
          kind(plan, tag),
        );
      known.set(`${tag}`, built);
    }
    return known.get(`${tag}`);
  }

  function flagged(plan: Plan, isField = false): Built {
    const { target } = plan;
    const inner = isField && hasFurtherCycles && target.recursive
      ? dialect.lazy!(() => plain(target))
      : target === root && self
      ? self
      : plain(target);
    const isNull = target.type === "literal" && !target.values.length;
    const built = plan.nullable && !isNull ? dialect.nullable(inner) : inner;
    if (plan.default !== undefined) {
      return dialect.withDefault!(built, plan.default);
    }
    return plan.optional ? dialect.optional(built) : built;
  }

  if (!root.recursive || hasFurtherCycles) return flagged(root);
  return dialect.recursive((reference) => {
    self = reference;
    return plain(root);
  });
}
