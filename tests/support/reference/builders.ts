// The library's builders, under their own names, for the reference parser's specs.
import { REFUSED } from "./parser.ts";
import { gives, innerOf, type Loose, type Side, type Spec } from "./spec.ts";

export { intersection } from "./intersection.ts";

export const string = () => ({ kind: "string" });
export const number = () => ({ kind: "number" });
export const boolean = () => ({ kind: "boolean" });
export const bigint = () => ({ kind: "bigint" });
export const instance = (of: unknown) => ({ kind: "instance", of });
export const unknown = () => ({ kind: "unknown" });
export const date = () => ({ kind: "instance", of: Date });
export const literal = (...values: unknown[]) => ({ kind: "literal", values });
export const lazy = (get: () => Spec) => ({ kind: "lazy", get });
export const union = (...of: Spec[]) => ({ kind: "union", of });
/** Cases by their tags get the tag as a field. */
export const variant = (key: string, cases: Loose) =>
  union(
    ...Array.isArray(cases)
      ? cases
      : Object.keys(cases).map((tag) =>
        extend(cases[tag], { [key]: literal(tag) })
      ),
  );
export const object = (fields: Loose) => ({ kind: "object", fields });
export const array = (rest: Spec) => tuple([], rest);
export const refuse = () => REFUSED;
export const tuple = (items: Spec[], rest?: Spec) => ({
  kind: "list",
  items,
  rest,
});
export const tupleWithEnd = (items: Spec[], rest: Spec, last: Spec[]) => ({
  ...tuple(items, rest),
  last,
});
export const record = (...parts: Spec[]) => ({
  ...object({}),
  isRecord: true,
  rest: parts.at(-1),
  keys: parts.at(-2),
});
export const setOf = (values: Spec, json?: string) => ({
  kind: "set",
  values,
  json,
});
export const mapOf = (keys: Spec, values: Spec, json?: string) => ({
  kind: "map",
  keys,
  values,
  json,
});
export const transform = (from: Spec, step: Loose, to?: Spec) => ({
  kind: "transform",
  from,
  step,
  to,
});
export const codec = (from: Spec, to: Spec, { decode, encode }: Loose) => ({
  ...transform(from, decode, to),
  encode,
});
export const check = (of: Spec, predicate: unknown) => ({
  kind: "check",
  of,
  predicate,
});
export const schema = (spec: Spec) => spec;
export const set = setOf;
export const map = mapOf;
export const fallback = (of: Spec, value: unknown) => ({
  kind: "fallback",
  of,
  value,
});

const fromString = (read: (text: string) => unknown) => (value: unknown) => {
  try {
    return typeof value === "string" ? read(value) : value;
  } catch {
    return value;
  }
};

export const toSet = Symbol();
export const toMap = Symbol();
export const toBigInt = fromString(BigInt);
export const toDate = fromString((text) => new Date(text));
export const toUrl = fromString((text) => new URL(text));
export const toBytes = fromString((text) => Uint8Array.fromBase64(text));
export const toTemporal = (of: Loose) => fromString((text) => of.from(text));

export const optional = (spec: Spec) => ({ ...spec, optional: true });
export const nullable = (spec: Spec) => ({ ...spec, nullable: true });
export const nullish = (spec: Spec) => optional(nullable(spec));
export const withMessage = (spec: Spec) => ({ ...spec });
export const meta = (spec: Spec) => ({ ...spec });
export const withDefault = (spec: Spec, value: unknown) => ({
  ...spec,
  default: value,
});
export const convert = (spec: Spec, converter: unknown) =>
  converter === toSet || converter === toMap
    ? { ...spec, json: true }
    : { ...spec, converters: [...spec.converters ?? [], converter] };
export const refine = (spec: Spec, rule: unknown) => ({
  ...spec,
  rules: [...spec.rules ?? [], rule],
});

/** A copy in which each spec that gets this one's value is changed. */
export function mapInner(spec: Spec, side: Side, change: Loose): Spec {
  const key = side === "input" ? "from" : "to";
  if (spec.kind === "lazy") return { ...spec, get: () => change(spec.get()) };
  const inner = innerOf(spec, side).map((one) => change(one));
  if (!inner.length) return spec;
  if (spec.kind === "transform") return { ...spec, [key]: inner[0] };
  return {
    ...spec,
    of: ["fallback", "check"].includes(spec.kind) ? inner[0] : inner,
  };
}

export const mapValues = (parts: Loose, change: Loose) =>
  Object.fromEntries(
    Object.entries(parts).map(([key, part]) => [key, change(part, key)]),
  );

const eachKind = (spec: Spec, kind: string, change: Loose): Spec =>
  spec.kind === kind
    ? change(spec)
    : mapInner(spec, "output", (one: Spec) => eachKind(one, kind, change));

export const strict = (spec: Spec) =>
  eachKind(
    spec,
    "object",
    (one: Spec) => ({ ...one, exact: true, rest: undefined, keys: undefined }),
  );
export const loose = (spec: Spec, rest: Spec = unknown()) =>
  eachKind(
    spec,
    "object",
    (one: Spec) => ({ ...one, exact: false, rest, keys: undefined }),
  );

/** Changes each object. The flags and the default were about the old value, and go. */
function reshape(spec: Spec, change: (object: Spec) => Spec): Spec {
  const bare = {
    ...spec,
    optional: false,
    nullable: false,
    default: undefined,
  };
  return spec.kind === "object"
    ? { ...bare, ...change(spec) }
    : mapInner(bare, "output", (one: Spec) => reshape(one, change));
}

/** What a record asked of a field goes with that field. */
const alsoBy = (spec: Spec, isKept: (key: string) => boolean) =>
  spec.alsoBy?.filter(([key]: string[]) => isKept(key));

const select = (spec: Spec, isKept: (key: string) => boolean) =>
  reshape(spec, (one) => ({
    fields: Object.fromEntries(
      Object.entries(one.fields).filter(([key]) => isKept(key)),
    ),
    alsoBy: alsoBy(one, isKept),
    rest: undefined,
    keys: undefined,
  }));

export const pick = (spec: Spec, ...keys: string[]) =>
  select(spec, (key) => keys.includes(key));
export const omit = (spec: Spec, ...keys: string[]) =>
  select(spec, (key) => !keys.includes(key));
export const extend = (spec: Spec, more: Loose) =>
  reshape(
    spec,
    (one) => ({
      fields: { ...one.fields, ...more },
      alsoBy: alsoBy(one, (key) => !(key in more)),
    }),
  );

/** Nothing may fill an absent field: no default, and no step that takes `undefined`. */
function unfilled(spec: Spec, isForStep: boolean): Spec {
  const optional = spec.optional && !isForStep;
  return mapInner(
    { ...spec, default: undefined, optional },
    "input",
    (one: Spec) => unfilled(one, isForStep || spec.kind === "transform"),
  );
}

export const partial = (spec: Spec) =>
  reshape(spec, ({ fields }) => ({
    fields: mapValues(fields, (one: Spec) => optional(unfilled(one, false))),
    alsoBy: [],
  }));

function demanded(spec: Spec): Spec {
  const made = mapInner({ ...spec, optional: false }, "output", demanded);
  return spec.kind === "transform" ? mapInner(made, "input", demanded) : made;
}

export const required = (spec: Spec) =>
  reshape(spec, ({ fields }) => ({ fields: mapValues(fields, demanded) }));

export const each = (change: unknown) => ({ each: change });

export function amend(spec: Spec, change: Loose): Spec {
  if (typeof change === "function") return refine(spec, change);
  if (change.kind) {
    return {
      ...change,
      optional: change.optional || gives(spec, "optional"),
      nullable: change.nullable || gives(spec, "nullable"),
      default: change.default === undefined ? spec.default : change.default,
    };
  }
  if (!change.each) {
    return eachKind(spec, "object", (one: Spec) => ({
      ...one,
      fields: mapValues(
        one.fields,
        (field: Spec, key: string) =>
          key in change ? amend(field, change[key]) : field,
      ),
    }));
  }
  const inItems = (one: Spec) =>
    one.last ? one : {
      ...one,
      items: one.items?.map((item: Spec) => amend(item, change.each)),
      rest: one.rest && amend(one.rest, change.each),
    };
  const inValues = (one: Spec) => ({
    ...one,
    values: amend(one.values, change.each),
  });
  return [["list", inItems], ["object", inItems], ["set", inValues], [
    "map",
    inValues,
  ]]
    .reduce(
      (made, [kind, within]: Loose) => eachKind(made, kind, within),
      spec,
    );
}
