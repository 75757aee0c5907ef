// Random inputs that pass a description, and the same spoilt in one place.
import * as fc from "fast-check";
import { is } from "../../mod.ts";
import {
  asNode,
  description,
  isOptional,
  type Loose,
  RULES,
  withTag,
} from "./descriptions.ts";

type Path = (string | number)[];

/** Picks one of a list, by the next number that fast-check has drawn. */
type Pick = <T>(choices: readonly T[]) => T;

/** A place in an input. Below a union, a fault may be put down to another member. */
interface Place {
  path: Path;
  union?: Path;
}

const ANYTHING = [
  null,
  true,
  0,
  1.25,
  -1,
  "",
  "abc",
  "😀",
  [],
  [null],
  [[]],
  {},
  { z: 1 },
];
const SAMPLES: Record<string, unknown[]> = {
  string: ["", "text"],
  number: [0, -1.5, 1e3],
  boolean: [true, false],
  null: [null],
  unknown: ANYTHING,
};
const MAX_DEPTH = 5;

const isKeyed = (value: Loose) =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `value`, with those keys of `other` that it lacks, at any depth. */
function blend(other: Loose, value: Loose): unknown {
  if (!isKeyed(other) || !isKeyed(value)) return value;
  const entries = Object.entries(value).map((
    [key, part],
  ) => [key, Object.hasOwn(other, key) ? blend(other[key], part) : part]);
  return { ...other, ...Object.fromEntries(entries) };
}

function valid(
  description: Loose,
  pick: Pick,
  places: Place[],
  here: Place,
): unknown {
  const node = asNode(description);
  const { path } = here;
  const part = (description: Loose, key: string | number) =>
    valid(description, pick, places, { ...here, path: [...path, key] });
  const some = <T>(keys: T[]) =>
    keys.slice(0, path.length < MAX_DEPTH ? pick([0, 1, 2]) : 0);

  places.push(here);
  if (node.nullable && pick([true, false, false])) return null;
  switch (node.type) {
    case "literal":
      return pick(node.values);
    case "array":
      return some([0, 1]).map((i) => part(node.items, i));
    case "tuple":
      return node.items
        .concat(node.rest ? some([node.rest, node.rest]) : [])
        .slice(0, pick([node.required ?? 99, 99]))
        .map(part);
    case "record":
      return Object.fromEntries(
        some(["r", "toString"]).map((key) => [key, part(node.values, key)]),
      );
    case "object": {
      const entries = Object.entries(node.fields)
        .filter(([, field]) =>
          !isOptional(field) || path.length < MAX_DEPTH && pick([true, false])
        )
        .map(([key, field]) => [key, part(field, key)]);
      if (node.rest) {
        entries.push(
          ...some(["r", "s"]).map((key) => [key, part(node.rest, key)]),
        );
      } else if (!node.exact && pick([true, false, false])) {
        entries.splice(pick([0, 1, 99]), 0, ["extra", 1]);
      }
      return Object.fromEntries(
        pick([true, false, false]) ? entries.reverse() : entries,
      );
    }
    case "variant":
      return valid(
        withTag(node, pick(Object.keys(node.cases))),
        pick,
        places,
        here,
      );
    case "union": {
      const below = { path, union: here.union ?? path };
      const value = valid(pick(node.of), pick, places, below);
      // With the keys of another member too, if it passes then.
      const both = blend(valid(pick(node.of), pick, [], below), value);
      return is<unknown>(both, node) ? both : value;
    }
    case "lazy":
      return valid(node.get(), pick, places, here);
    default:
      return pick(RULES.get(node.valid)?.good ?? SAMPLES[node.type]);
  }
}

/** A copy with the value at `path` replaced, grown by one part, or left out. */
function spoil(value: Loose, path: Path, pick: Pick): unknown {
  if (!path.length) {
    if (typeof value !== "object" || !value || pick([true, true, false])) {
      return pick(ANYTHING);
    }
    return Array.isArray(value)
      ? [...value, pick(ANYTHING)]
      : { ...value, z: pick(ANYTHING) };
  }
  const [key, ...rest] = path;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  if (!rest.length && !Array.isArray(value) && pick([true, false, false])) {
    delete copy[key];
  } else copy[key] = spoil(value[key], rest, pick);
  return copy;
}

/** As `JSON.parse` gives it, and frozen, so that any change to it throws. */
const frozen = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));

/** A description with several inputs, each good or spoilt at a known place. */
export const sample = fc.tuple(
  description,
  fc.noShrink(fc.noBias(fc.uint16Array({ minLength: 499, maxLength: 499 }))),
)
  .map(([description, numbers]) => {
    let next = 0;
    const pick: Pick = (choices) =>
      choices[numbers[next++ % numbers.length] % choices.length];
    const inputs = Array.from({ length: 8 }, () => {
      const places: Place[] = [];
      const good = valid(description, pick, places, { path: [] });
      const { path, union } = pick(places);
      return {
        good: frozen(good),
        spoilt: frozen(spoil(good, path, pick)),
        place: union ?? path,
      };
    });
    return { description, inputs };
  });

export const RUNS = {
  seed: 20_261_220,
  numRuns: Deno.args.includes("--thorough") ? 400 : 100,
};
