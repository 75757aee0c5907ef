// `Headers` and `Deno.env` are asked for each described name. Headers then match in any letter
// case, and a program needs the permission for those variables alone.
import type { Plan } from "../plan/plan.ts";
import { spread } from "../plan/graph.ts";
import { decidersOf, isLeaf, withDeciders } from "../plan/shapes.ts";
import { isFunction } from "../values.ts";
import type { Entry } from "./source.ts";

/** What a header's name may consist of. `Headers` throws for any other. */
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

interface Environment {
  get(name: string): string | undefined;
  toObject(): Record<string, string>;
}

function isEnvironment(source: unknown): source is Environment {
  const { get, toObject } = Object(source);
  return isFunction(get) && isFunction(toObject);
}

/** The nodes that get the source as a whole. */
export function rootNodesOf(root: Plan): Plan[] {
  return [
    ...spread(
      [root],
      (plan) =>
        plan.type === "variant" || plan.type === "intersection"
          ? plan.parts
          : decidersOf(plan) ?? [],
    ),
  ];
}

/** Whether a node looks at no name of a source but those of its fields. */
function isClosed(plan: Plan): boolean {
  if (plan.converters.length || plan.rules.length) return false;
  if (plan.type !== "object") {
    return plan.type === "variant" || !!decidersOf(plan);
  }
  return !plan.rest && !plan.exact &&
    plan.names.every((name) => TOKEN.test(name)) &&
    plan.parts.flatMap(withDeciders).every((one) =>
      isLeaf(one) || decidersOf(one)
    );
}

/** Makes the function that gives the entries of such a source; nothing for any other. */
export function namedReader(
  root: Plan,
  keepsOthers: boolean,
): (source: unknown) => Entry[] | undefined {
  const nodes = rootNodesOf(root);
  const names = [
    ...new Set(nodes.flatMap((one) => one.type === "object" ? one.names : [])),
  ];
  const needsAll = keepsOthers || !nodes.every(isClosed);

  return (source) => {
    const isHeaders = source instanceof Headers;
    if (!isHeaders && !isEnvironment(source)) return undefined;
    if (needsAll && !isHeaders) return Object.entries(source.toObject());
    if (needsAll) {
      return [...source as Headers].flatMap(([sent, value]) => {
        const described = names.filter((name) => name.toLowerCase() === sent);
        return (described.length ? described : [sent])
          .map((name): Entry => [name, value]);
      });
    }
    const entries: Entry[] = [];
    for (const name of names) {
      const value = source.get(name);
      if (typeof value === "string") entries.push([name, value]);
    }
    return entries;
  };
}
