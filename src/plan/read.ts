import { MAX_NODES } from "../limits.ts";
import {
  isArray,
  isFunction,
  isPlain,
  isString,
  type Keyed,
} from "../values.ts";
import type { CustomType, Purpose } from "./kind.ts";
import { link } from "./link.ts";
import { asNode, malformed } from "./long_form.ts";
import { createPlan, type Plan } from "./plan.ts";

/**
 * Gives the node of a description that is met at `step` below another. `tags` are
 * the fields that enclosing variants add to their case.
 */
type Meet = (description: unknown, step: string | number, tags?: Keyed) => Plan;

/** Any string, as long as the reader has a case for each kind that is not custom. */
type IfCustom<Type extends CustomType> = string | Type;

/** The fields that a node has because of its kind. */
function readKind(
  plan: Plan,
  meet: Meet,
  purpose: Purpose | undefined,
): object {
  const node = asNode(plan.description) as Keyed & {
    type: Plan["type"] | "tuple";
  };
  const tags = plan.tagFields;
  function checked<T>(key: string, test: (part: unknown) => part is T): T {
    return test(node[key]) ? node[key] : malformed(key, plan.at);
  }
  const meetAll = (parts: object, tags?: Keyed): Plan[] =>
    Object.keys(parts).map((step) => meet((parts as Keyed)[step], step, tags));
  const meetIfGiven = (key: string): Plan | undefined =>
    node[key] === undefined ? undefined : meet(node[key], key);

  plan.rest = meetIfGiven("rest");
  switch (node.type) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
    case "symbol":
    case "unknown":
      return {};
    case "null":
      return { nullable: true };
    case "literal":
      return { values: [...checked("values", isArray)] };
    case "instance":
      return { of: checked("of", isFunction) };
    case "array":
      return { rest: meet(node.items, 0) };
    case "tuple": {
      const parts = meetAll(checked("items", isArray));
      const minLength = (node.required ?? parts.length) as number;
      if (minLength !== parts.length && !parts[minLength]) {
        malformed("required", plan.at);
      }
      return { type: "array", parts, minLength };
    }
    case "object": {
      const fields = { ...tags, ...checked("fields", isPlain) };
      const names = Object.keys(fields);
      return {
        names,
        parts: meetAll(fields),
        keys: meetIfGiven("keys"),
        own: names.some((name) => name in Object.prototype),
      };
    }
    case "record":
      return {
        rest: meet(node.values, 0),
        keys: meetIfGiven("keys"),
      };
    case "variant": {
      const key = checked("key", isString);
      const cases = checked("cases", isPlain);
      return {
        key,
        names: Object.keys(cases),
        parts: meetAll(cases, { ...tags, [key]: { type: "string" } }),
      };
    }
    case "union":
      return { parts: meetAll(checked("of", isArray), tags) };
    case "lazy":
      return { parts: meetAll([checked("get", isFunction)()], tags) };
    default:
      return plan.kind?.read(plan, meetAll, tags, purpose) ??
        malformed("type" satisfies IfCustom<typeof node.type>, plan.at);
  }
}

/** Turns a description into a plan, or throws where it is malformed. */
export function readPlan(root: unknown, purpose?: Purpose): Plan {
  // A list of work in place of recursion, so that depth costs no stack.
  const found: Plan[] = [];
  // A variant adds its tag to each case, so one description has a node for each set of tags.
  const byTags: Record<string, Map<unknown, Plan>> = {};

  function find(description: unknown, at: string, tags?: Keyed): Plan {
    const known = byTags[tags ? JSON.stringify(tags) : ""] ??= new Map();
    let plan = known.get(description);
    if (!plan) {
      known.set(description, plan = createPlan(description, at, tags));
      if (found.push(plan) > MAX_NODES) malformed("recursion", at);
    }
    return plan;
  }

  find(root, "description");
  for (const plan of found) {
    const meet: Meet = (description, step, tags) =>
      find(description, `${plan.at}.${step}`, tags);
    Object.assign(plan, readKind(plan, meet, purpose));
    if (!plan.rules.every(isFunction)) malformed("valid", plan.at);
  }
  link(found);
  return found[0];
}

/** The plans of the descriptions that have been read. */
export const plans: WeakMap<object, Plan> = /* @__PURE__ */ new WeakMap();

/** The plan of a description, which is read on first use. */
export function planOf(description: unknown): Plan {
  let plan = plans.get(description as object);
  if (!plan) plans.set(description as object, plan = readPlan(description));
  return plan;
}
