// In the second stored format, a node of a custom kind was a lazy node with a `~step`, and
// a container was checked as a list of its contents. Such modules still reach into the
// user's description by those keys, so this shows them today's nodes in that form.
import { distribute } from "../builders/distribute.ts";
import { entriesOf, type MapInput, mapOfPairs, stepTo } from "../kinds/map.ts";
import {
  type AnyForm,
  type FallbackForm,
  type IntersectionForm,
  nodeOf,
  type TransformForm,
} from "../kinds/nodes.ts";
import { groupsOf, joinGroups } from "../kinds/signatures.ts";
import { isWrapper } from "../kinds/wrappers.ts";
import { isNode } from "../plan/long_form.ts";
import {
  addChild,
  type ChildFailure,
  type Failure,
  isFailure,
} from "../runtime/failure.ts";
import { startParse } from "../runtime/state.ts";
import type { Expected } from "../types/expected.ts";
import { isArray, isObject, type Keyed, listOf } from "../values.ts";

type Parse = (value: unknown) => unknown;

type Step = (
  value: unknown,
  first: Parse,
  second?: [Parse, Expected],
) => unknown;

type Custom = Extract<AnyForm, { "~kind": unknown }>;

/** A container as a list of its contents. */
interface AsList {
  /** Whether a value is such a container as it stands. */
  is(value: unknown): boolean;
  /** Describes the list. */
  list: object;
  open(value: never): unknown[];
  /** The data or a failure, from the list as it has been parsed. */
  close(parsed: never, value: never): unknown;
  /** The failure of one item of the list, as failures within the container. */
  place(item: ChildFailure & { key: number }, value: never): ChildFailure[];
}

/** The value of a step's failure. The module would let an empty one pass by the flags of `from`. */
export const NOT_EMPTY = {};

/** Such a node had one converter or one rule more, which did nothing. */
function withOneMore(given: unknown, filler: Parse): unknown {
  return given === undefined || isArray(given)
    ? [...listOf(given), filler]
    : given;
}

function asLazy(node: Custom, target: unknown, keys: Keyed): Keyed {
  const { "~kind": _, ...own } = node;
  const pass = (): true => true;
  return {
    ...own,
    type: "lazy",
    get: () => target,
    convert: withOneMore(node.convert, (value) => value),
    valid: node.valid ? withOneMore(node.valid, pass) : pass,
    ...keys,
  };
}

/** Today's code of a transform or a fallback, called with the parsers of such a module. */
function stepOf(node: TransformForm | FallbackForm): Step {
  return (value, first, second) => {
    const parts = [[first], ...second ? [second] : []].map((
      [parse, expected],
    ) => ({ parse, expected, takesPromise: true }));
    const state = startParse({ maxIssues: 1 });
    const result = node["~kind"].parse(node, value, parts as never, state, 1);
    if (isFailure(result) && result.parts) result.value ??= NOT_EMPTY;
    return result;
  };
}

function within(group: ChildFailure): ChildFailure[] {
  return group.failure.parts ?? [{ ...group, key: undefined }];
}

function containerAsLazy(node: Custom, form: AsList): Keyed {
  const step: Step = (input, parseOutline, [parseList] = [] as never) => {
    const value = parseOutline(input) as never;
    if (isFailure(value)) return value;
    const list = form.open(value);
    const result = parseList(list);
    if (result === list && form.is(value)) return value;
    if (!isFailure(result)) return form.close(result as never, value);
    return result.parts?.flatMap((item) => form.place(item as never, value))
      .reduce<Failure | undefined>(
        (failure, child) => addChild(failure, value, child),
        undefined,
      ) ?? result;
  };
  return asLazy(node, form.list, {
    "~step": step,
    "~view": (value: never) => form.is(value) && form.open(value),
  });
}

/** The other side was held against what the first custom kind or choice gives. */
function intersectionAsLazy({ of: [a, b], join }: IntersectionForm): object {
  const isFirst = isWrapper(nodeOf(a)) || "~kind" in a;
  const [own, other] = isFirst ? [a, b] : [b, a];
  const pair = (one: object): object => isFirst ? join(one, b) : join(a, one);
  const node = nodeOf(own);
  if (node.type === "transform" && !node.to) {
    return customAsLazy({ ...node, to: other });
  }
  if (node.type !== "fallback") {
    return distribute(asSecondFormat(node) as AnyForm, other, pair);
  }
  const step: Step = (value, first, second) => {
    const data = first(value);
    if (isFailure(data)) return data;
    const [parse, expected] = second!;
    const failure = parse(data);
    return isFailure(failure)
      ? addChild(undefined, NOT_EMPTY, { key: undefined, failure, expected })
      : failure;
  };
  const bare = { type: "fallback", "~kind": node["~kind"] } as FallbackForm;
  return asLazy(bare, pair(node.of), { "~step": step, "~from": node });
}

export function asSecondFormat(part: unknown): unknown {
  // Builders used to turn such a list into its long form, so either form serves for a tuple.
  if (isArray(part)) return { ...part, items: part };
  if (isNode(part) && part.type === "tuple") {
    return { ...part.items as object, ...part };
  }
  return isNode(part) && part["~kind"]
    ? customAsLazy(part as object as Custom)
    : part;
}

function customAsLazy(node: Custom): object {
  switch (node.type) {
    // That format has no such node, so the module is stale and will not find its parts.
    case "check":
      return node;
    case "transform":
      return asLazy(node, node.to, {
        "~step": stepOf(node),
        "~from": node.from,
      });
    case "fallback":
      return asLazy(node, node.of, { "~step": stepOf(node) });
    case "intersection":
      return intersectionAsLazy(node);
    case "set":
      return containerAsLazy(node, {
        is: (value) => value instanceof Set,
        list: { type: "array", items: node.values },
        open: (items: Iterable<unknown>) => [...items],
        close: (items: unknown[]) => new Set(items),
        place: (item) => [item],
      });
    case "map":
      return containerAsLazy(node, {
        is: (value) => value instanceof Map,
        list: { type: "array", items: [node.keys, node.values] },
        open: entriesOf,
        close: (entries: unknown[][], given: MapInput) =>
          mapOfPairs(entries.flat(), given),
        place(entry, value: MapInput): ChildFailure[] {
          if (isArray(value)) return [entry];
          const key = stepTo(entriesOf(value)[entry.key]?.[0], entry.key);
          return within(entry).map((child) => ({
            ...child,
            key,
            ...child.key === 0 && { prefix: "invalid key: " },
          }));
        },
      });
    case "tuple-with-end": {
      const { items, middle, last } = node;
      const startsOf = (
        { length }: unknown[],
      ): number[] => [0, items.length, length - last.length];
      return containerAsLazy(node, {
        is: (value) =>
          isArray(value) && value.length >= items.length + last.length,
        list: [items, { type: "array", items: middle }, last],
        open: (list: unknown[]) =>
          startsOf(list).map((start, i, all) => list.slice(start, all[i + 1])),
        close: (groups: unknown[]) => groups.flat(),
        place: (group, list: unknown[]) =>
          within(group).map((child) =>
            typeof child.key === "number"
              ? { ...child, key: startsOf(list)[group.key] + child.key }
              : child
          ),
      });
    }
    case "signatures":
      return containerAsLazy(node, {
        is: isObject,
        list: node["~kind"].partsOf(node, {}, "").slice(1),
        open: (value: Keyed) => groupsOf(node, value),
        close: joinGroups,
        place: within,
      });
  }
}
