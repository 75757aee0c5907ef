// Inputs that mostly fit a spec of the reference parser.
import {
  innerOf,
  isPlain,
  type Loose,
  type Spec,
} from "../support/reference/spec.ts";

/** A seeded source of choices. It is far quicker than fast-check, which a long run needs. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  #next() {
    let bits = this.#state = this.#state + 0x9e3779b9 | 0;
    bits = Math.imul(bits ^ bits >>> 16, 0x85ebca6b);
    bits = Math.imul(bits ^ bits >>> 13, 0xc2b2ae35);
    return ((bits ^ bits >>> 16) >>> 0) / 2 ** 32;
  }

  chance(probability: number) {
    return this.#next() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.#next() * choices.length)];
  }
}

const STRAYS = [undefined, null, "x", "y", "1", 1, 2, {}, { a: "x" }, ["x"]];
const MAX_DEPTH = 4;

/** `value`, with the keys of `other` that it lacks, at any depth. */
function blend(value: Loose, other: Loose): unknown {
  if (!isPlain(value) || !isPlain(other)) return value;
  return Object.fromEntries(
    Object.keys({ ...value, ...other }).map((
      key,
    ) => [key, key in value ? blend(value[key], other[key]) : other[key]]),
  );
}

export function inputFor(spec: Spec, random: Random, depth = 0): Loose {
  if (depth > MAX_DEPTH || random.chance(0.06)) {
    return structuredClone(random.pick(STRAYS));
  }
  if (spec.nullable && random.chance(0.2)) return null;
  const part = (one: Spec) => inputFor(one, random, depth + 1);
  const some = <T>(list: T[]) => list.slice(0, random.pick([0, 1, 1, 2]));
  const isJson = spec.json && random.chance(0.7);
  switch (spec.kind) {
    case "string":
      return random.pick(["x", "x", "y", "1"]);
    case "number":
      return random.pick([1, 1, 2, 0]);
    case "boolean":
      return random.chance(0.5);
    case "bigint":
      return 1n;
    case "literal":
      return random.pick(spec.values);
    case "instance":
      return random.pick([new Date(0), "2020-01-02"]);
    case "unknown":
      return structuredClone(random.pick(STRAYS));
    case "list":
      return [
        ...spec.items,
        ...spec.rest ? some([spec.rest, spec.rest]) : [],
        ...spec.last ?? [],
      ].map(part);
    case "set": {
      const items = some([spec.values, spec.values]).map(part);
      return isJson ? items : new Set(items);
    }
    case "map": {
      const map = new Map(
        some(["a", "x"]).map((key) => [key, part(spec.values)]),
      );
      return isJson ? random.pick([Object.fromEntries(map), [...map]]) : map;
    }
    case "object": {
      const others = spec.rest ? some(["x", "a"]) : [];
      const entries = Object.entries(spec.fields)
        .filter(() => random.chance(0.88))
        .concat(others.map((key) => [key, spec.rest]))
        .map(([key, field]) => [key, part(field)]);
      return {
        ...random.chance(0.3) && { z: 1 },
        ...Object.fromEntries(entries),
      };
    }
    default: {
      const inputs = innerOf(spec, "input").map((one) =>
        inputFor(one, random, depth)
      );
      return spec.kind === "union" && random.chance(0.5)
        ? random.pick(inputs)
        : blend(random.pick(inputs), inputs.reduce(blend));
    }
  }
}

/** The same input as a text source has it: only objects, lists and text that is not blank. */
export function asText(value: Loose): Loose {
  if (value instanceof Date) return "2020-01-02";
  if (value instanceof Map) return asText(Object.fromEntries(value));
  if (value instanceof Set || Array.isArray(value)) {
    return [...value].map(asText);
  }
  if (!isPlain(value)) return `${value ?? "x"}`;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, asText(part)]),
  );
}
