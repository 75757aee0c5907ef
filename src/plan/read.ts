import { MAX_NESTING } from "../limits.ts";
import { isArray, isFunction, isPlain, type Keyed } from "../values.ts";
import { isString } from "../walk/primitive_checks.ts";
import { passesWithRules, WALKS } from "../walk/walk.ts";
import type { Kind, Plan } from "./plan.ts";

/** The plan of every description that has been used. */
export const plans: WeakMap<object, Plan> = /* @__PURE__ */ new WeakMap();

/** Tells a node from a bare object, which may have a field named `type`. */
export const isNode = (description: unknown): description is Keyed =>
  isString((description as Keyed | undefined)?.type);

const malformed = (what: string, at: string): never => {
  throw new TypeError("Invalid " + what + " at " + at);
};

/**
 * Reads one node and all below it, and adds them to `seen`. `tags` are the fields
 * that enclosing variants give their case; with them, a description makes
 * another node than it does elsewhere.
 */
const read = (
  description: unknown,
  seen: Map<unknown, Plan>,
  at: string,
  depth: number,
  tags?: Keyed | false,
): Plan => {
  if (seen.has(description) && !tags) return seen.get(description)!;
  if (depth > MAX_NESTING) malformed("recursion", at);

  const node: Keyed = isNode(description)
    ? description
    : isPlain(description)
    ? { type: "object", fields: description }
    : isArray(description)
    ? { type: "tuple", items: description }
    : {};
  const type = node.type as Kind;
  if (!Object.hasOwn(WALKS, type)) malformed("type", at);

  const part = <T>(name: string, test: (part: unknown) => part is T): T =>
    test(node[name]) ? node[name] : malformed(name, at);

  // deno-fmt-ignore
  const children = (
    type === "array" ? [node.items]
    : type === "record" ? [node.values]
    : type === "tuple" ? part("items", isArray)
    : type === "union" ? part("of", isArray)
    : type === "lazy" ? [part("get", isFunction)()]
    : type === "object" ? { ...tags, ...part("fields", isPlain) }
    : type === "variant" ? part("cases", isPlain)
    : []
  ) as Keyed;

  const plan = {
    type: type === "lazy" ? "union" : type,
    key: type === "variant" && part("key", isString),
    of: type === "instance" && part("of", isFunction) as unknown,
    keys: type === "literal"
      ? [...part("values", isArray)]
      : Object.keys(children),
    exact: node.exact,
    optional: node.optional,
    nullable: node.nullable || type === "null",
    valid: [node.valid ?? []].flat(),
    items: [] as Plan[],
    walk: node.valid ? passesWithRules : WALKS[type],
    own: Object.keys(children).some((key) => key in Object.prototype),
    // While its children are being read, only a cycle leads back to this node.
    recursive: true,
    id: seen.size * MAX_NESTING,
    at,
  } as Plan;
  seen.set(tags ? plan : description, plan);
  if (!plan.valid.every(isFunction)) malformed("valid", at);

  plan.items = Object.keys(children).map((key) =>
    read(
      children[key],
      seen,
      at + "." + key,
      depth + 1,
      type === "variant"
        ? { ...tags, [plan.key]: { type: "string" } }
        : plan.type === "union" && tags,
    )
  );
  plan.recursive = plan.items.some((item) => item.recursive);
  return plan;
};

/**
 * Gives a union its members' flags, and refuses one that is its own member. This
 * waits until all is read, since a member may be a node that encloses the union.
 */
const inheritFlags = (plan: Plan, depth: number): void => {
  if (depth > MAX_NESTING) malformed("recursion", plan.at);
  if (plan.type !== "union") return;
  for (const member of plan.items) {
    inheritFlags(member, depth + 1);
    plan.optional ||= member.optional;
    plan.nullable ||= member.nullable;
  }
};

/** Turns a description into a plan, or throws where it is malformed. */
export const readPlan = (description: unknown): Plan => {
  const seen = new Map<unknown, Plan>();
  const plan = read(description, seen, "description", 0);
  for (const node of seen.values()) inheritFlags(node, 0);
  plans.set(description as object, plan);
  return plan;
};

/** The plan of a description, which is read on first use. */
export const planOf = (description: unknown): Plan =>
  plans.get(description as object) ?? readPlan(description);
