// The reference parser's own form of a description, and the questions that it asks of one.
// Nothing in this folder imports from `src`, and nothing is cached.

// deno-lint-ignore no-explicit-any -- a random description has no static type
export type Loose = any;

/** `{ kind, optional, nullable, rules, converters, default }`, and the parts of its kind. */
export type Spec = Loose;

export type Side = "input" | "output";

export const isObject = (value: Loose) =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isPlain = (value: Loose) =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype;

/** The specs that this one hands its own value on to. */
export function innerOf(spec: Spec, side: Side): Spec[] {
  switch (spec.kind) {
    case "lazy":
      return [spec.get()];
    case "union":
    case "sides":
      return spec.of;
    case "fallback":
    case "check":
      return [spec.of];
    case "transform":
      return side === "input" ? [spec.from] : spec.to ? [spec.to] : [];
    default:
      return [];
  }
}

/** A spec, and all that get the same value through it. */
export const reach = (spec: Spec, side: Side): Spec[] => [
  spec,
  ...innerOf(spec, side).flatMap((inner) => reach(inner, side)),
];

export const reaches = (spec: Spec, side: Side, ...kinds: string[]) =>
  reach(spec, side).some(({ kind }) => kinds.includes(kind));

type Flag = "optional" | "nullable";

/** Whether the input may be empty: a union or a lazy node has the flags of its members. */
export const takes = (spec: Spec, flag: Flag): boolean =>
  !!spec[flag] ||
  ["union", "lazy"].includes(spec.kind) &&
    innerOf(spec, "input").some((inner) => takes(inner, flag));

/** Whether the data may be empty. */
export function gives(spec: Spec, flag: Flag): boolean {
  const inner = innerOf(spec, "output");
  if (spec[flag]) return true;
  if (spec.kind !== "sides") return inner.some((one) => gives(one, flag));
  return inner.some((one) => gives(one, flag)) &&
    inner.every((one) =>
      gives(one, flag) || flag === "nullable" && givesAnything(one)
    );
}

export const givesAnything = (spec: Spec): boolean =>
  spec.kind === "sides"
    ? spec.of.every(givesAnything)
    : spec.kind === "unknown" || innerOf(spec, "output").some(givesAnything);

export const allowsEmpty = (spec: Spec, value: unknown, has: typeof takes) =>
  value === undefined && has(spec, "optional") ||
  value === null && has(spec, "nullable");

/** Whether something within a spec acts on an absent value. */
export function fillsWithin(spec: Spec): boolean {
  const inner = innerOf(spec, "input");
  const mayLack = (one: Spec) => takes(one, "optional") || fills(one);
  if (spec.optional && reaches(spec, "input", "fallback")) return false;
  if (spec.kind === "fallback") return true;
  return ["transform", "sides", "check"].includes(spec.kind)
    ? inner.every(mayLack)
    : inner.some(fills);
}

export const fills = (spec: Spec): boolean =>
  spec.default !== undefined || fillsWithin(spec);

/** Whether a spec takes every value as it is, and so says nothing about the data. */
export const isAnything = (spec: Spec) =>
  reach(spec, "input").every((one) =>
    ["lazy", "unknown"].includes(one.kind) && !one.converters?.length &&
    one.default === undefined
  );

/** The specs that say which values this one takes. Of an intersection, one side does. */
export const decidersOf = (spec: Spec): Spec[] =>
  spec.kind === "sides"
    ? [spec.of[isAnything(spec.of[0]) ? 1 : 0]]
    : innerOf(spec, "input");

/** Whether a value is of a spec's kind, if that has no parts. */
export function isLeafValue(spec: Spec, value: unknown): boolean {
  if (spec.kind === "literal") return spec.values.includes(value);
  if (spec.kind === "instance") return value instanceof spec.of;
  if (spec.kind === "number") return Number.isFinite(value);
  return spec.kind === "unknown" || spec.kind === typeof value;
}

/** The spec of each item of a list of this length; nothing if the length is wrong. */
export function itemsOf(
  { items, rest, last = [] }: Spec,
  length: number,
): Spec[] | undefined {
  const further = length - items.length - last.length;
  if (further < 0 || further > 0 && !rest) return undefined;
  return [...items, ...Array(further).fill(rest), ...last];
}
