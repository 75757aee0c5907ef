// What `asJson` means: the JSON of some data, by the spec that describes it.
import { is, passesChecks, requiresValue } from "./guard.ts";
import { REFUSED } from "./parser.ts";
import { Conflict, unite } from "./results.ts";
import {
  gives,
  isAnything,
  isLeafValue,
  isObject,
  isPlain,
  itemsOf,
  type Loose,
  reach,
  type Spec,
} from "./spec.ts";

/** Thrown for data that does not fit. */
export class Misfit {}

function demand(holds: unknown): void {
  if (!holds) throw new Misfit();
}

function attempt(spec: Spec, value: unknown, beside: string[]): unknown[] {
  try {
    return [encode(spec, value, beside)];
  } catch (error) {
    if (error instanceof Misfit) return [];
    throw error;
  }
}

/** `first`, and what only `later` has. */
function overlay(first: Loose, later: Loose): unknown {
  if (Array.isArray(first) && Array.isArray(later)) {
    return first.map((item, i) => overlay(item, later[i]));
  }
  if (!isPlain(first) || !isPlain(later)) return first;
  return Object.fromEntries(
    Object.keys({ ...first, ...later }).map((
      key,
    ) => [key, key in first ? overlay(first[key], later[key]) : later[key]]),
  );
}

const withoutUndefined = (entries: Loose[]) =>
  Object.fromEntries(entries.filter(([, json]) => json !== undefined));

function encodeAny(value: Loose): unknown {
  if (Array.isArray(value)) return [...value].map(encodeAny);
  if (isPlain(value)) {
    return Object.fromEntries(
      Object.entries(value).filter(([, one]) => one !== undefined)
        .map(([key, one]) => [key, encodeAny(one)]),
    );
  }
  demand(
    value === null || Number.isFinite(value) ||
      ["string", "boolean"].includes(typeof value),
  );
  return value;
}

function encodeLeaf(spec: Spec, value: Loose): unknown {
  demand(isLeafValue(spec, value));
  if (spec.kind === "unknown") return encodeAny(value);
  if (value instanceof Date) return new Date(+value).toISOString();
  if (value instanceof Uint8Array) return btoa(String.fromCharCode(...value));
  return isObject(value) || typeof value === "bigint" ? `${value}` : value;
}

function encodeItems(specs: Spec[] | undefined, items: unknown[]) {
  demand(specs && !items.includes(undefined));
  return specs!.map((item, i) => encode(item, items[i]));
}

function encodeObject(spec: Spec, value: Loose, left: string[]): unknown {
  const isRecord = spec.isRecord && !left.length;
  demand(isRecord ? isPlain(value) : isObject(value));
  const fields = Object.entries(spec.fields).map((
    [key, field],
  ) => [key, encode(field, value[key])]);
  const others = Object.entries(spec.rest ? value : {})
    .filter(([key, one]) =>
      !(key in spec.fields) && !left.includes(key) &&
      !(one === undefined && gives(spec.rest, "optional"))
    )
    .map((
      [key, one],
    ) => [spec.keys ? encode(spec.keys, key) : key, encode(spec.rest, one)]);
  return withoutUndefined([...fields, ...others]);
}

function encodeMap({ keys, values }: Spec, map: Loose): unknown {
  demand(map instanceof Map);
  if (keys.kind !== "string") {
    return [...map].map((entry) => encodeItems([keys, values], entry));
  }
  return withoutUndefined(
    [...map].map((
      [key, one],
    ) => [encode(keys, key), encode(values, one)]),
  );
}

const isCodecOrSides = (spec: Spec): boolean =>
  spec.kind === "lazy"
    ? isCodecOrSides(spec.get())
    : ["fallback", "check"].includes(spec.kind)
    ? isCodecOrSides(spec.of)
    : ["transform", "sides"].includes(spec.kind);

/** The fields of `other` that a side of an intersection leaves to that. */
const leftBy = (other: Spec) =>
  reach(other, "output").flatMap(({ fields = {} }) => Object.keys(fields));

/** Both sides have to write the same JSON, as far as both describe it. */
function encodeSides(spec: Spec, value: unknown, beside: string[]): unknown {
  demand(value !== undefined || !requiresValue(spec));
  const all = spec.of.flatMap((side: Spec, i: number) => {
    if (!isAnything(side)) {
      return [encode(side, value, [...beside, ...leftBy(spec.of[1 - i])])];
    }
    demand(is(side, value));
    return [];
  });
  try {
    return all.reduce((a: unknown, b: unknown) => unite(a, b));
  } catch (error) {
    throw error instanceof Conflict ? new Misfit() : error;
  }
}

function encodeKind(spec: Spec, value: Loose, beside: string[]): unknown {
  switch (spec.kind) {
    case "object":
      return encodeObject(
        spec,
        value,
        beside.filter((key) =>
          !(spec.rest && (!spec.keys || is(spec.keys, key)))
        ),
      );
    case "list":
      demand(Array.isArray(value));
      return encodeItems(itemsOf(spec, value.length), [...value]);
    case "set":
      demand(value instanceof Set);
      return encodeItems([...value].map(() => spec.values), [...value]);
    case "map":
      return encodeMap(spec, value);
    case "lazy":
      return encode(spec.get(), value, beside);
    case "fallback":
      return encode(spec.of, value, beside);
    case "check": {
      const json = encode(spec.of, value, beside);
      demand(spec.predicate(value));
      return json;
    }
    case "union": {
      const all: unknown[] = [];
      for (const member of spec.of) {
        if (!all.length || !isCodecOrSides(member)) {
          all.push(...attempt(member, value, beside));
        }
      }
      demand(all.length);
      return all.reduce(overlay);
    }
    case "sides":
      return encodeSides(spec, value, beside);
    case "transform": {
      demand(is(spec.to, value));
      const sent = spec.encode(value);
      demand(sent !== REFUSED);
      return encode(spec.from, sent);
    }
    default:
      return encodeLeaf(spec, value);
  }
}

export function encode(
  spec: Spec,
  value: unknown,
  beside: string[] = [],
): unknown {
  if (value === undefined && passesChecks(spec, "optional")) return value;
  if (value === null && spec.nullable) return value;
  const json = encodeKind(spec, value, beside);
  const isEmpty = value === null && gives(spec, "nullable");
  demand(
    isEmpty || (spec.rules ?? []).every((rule: Loose) => rule(value) === true),
  );
  return json;
}
