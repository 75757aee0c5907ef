// Draws descriptions that read JSON, each with data. It encodes that data, in disguises that
// an ORM might give it, and parses the JSON again.
import { assert, assertEquals } from "@std/assert";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as builders from "../../src/builders/mod.ts";
import { toJsonSchema } from "../../src/json_schema/mod.ts";
import { canGenerate, engines } from "../support/engines.ts";
import * as reference from "../support/reference/builders.ts";
import { ALONE } from "../support/reference/guard.ts";
import { parse } from "../support/reference/parser.ts";
import { isPlain, type Loose } from "../support/reference/spec.ts";
import { Random } from "./combination_inputs.ts";
import { checkEncoders } from "./encoding_check.ts";
import { RUNS } from "./inputs.ts";

const SECRET = "hunter2";

/** A description for either set of builders, and a pair of equal data: plain, and in disguise. */
interface Drawn {
  make(t: Loose): Loose;
  data(): [plain: Loose, disguised: Loose];
}

function leak(): never {
  throw new Error("toJSON was called");
}

const withToJson = <T extends object>(value: T) =>
  Object.assign(value, { toJSON: leak });

class Rows extends Array {
  toJSON = leak;
}

/** The same fields as an object with a further column, or as a class's getters. */
function disguise(fields: Loose, random: Random): object {
  if (random.chance(0.3)) return fields;
  if (random.chance(0.5)) return { ...fields, secret: SECRET, toJSON: leak };
  const prototype = withToJson({});
  for (const [key, value] of Object.entries(fields)) {
    Object.defineProperty(prototype, key, {
      get: () => value,
      enumerable: true,
    });
  }
  return Object.assign(Object.create(prototype), { secret: SECRET });
}

function draw(random: Random, depth: number): Drawn {
  const one = (...ways: (() => Drawn)[]) => random.pick(ways)();
  const part = () => draw(random, depth - 1);
  const some = <T>(list: T[]) => list.slice(0, random.pick([0, 1, 2, 2]));
  const leaf = (make: Drawn["make"], ...values: (() => unknown)[]): Drawn => ({
    make,
    data() {
      const value = random.pick(values);
      return [value(), value()];
    },
  });
  const text = (
    of: Loose,
    converter: (t: Loose) => unknown,
    ...values: (() => object)[]
  ): Drawn => ({
    make: (t) => t.convert(t.instance(of), converter(t)),
    data() {
      const value = random.pick(values);
      return [value(), withToJson(value())];
    },
  });
  const temporal = (of: Loose, iso: string) =>
    text(of, (t) => t.toTemporal(of), () => of.from(iso));
  const both = (
    pairs: [Loose, Loose][],
    join: (values: Loose[], isPlain: boolean) => unknown,
  ) =>
    [0, 1].map((i) => join(pairs.map((pair) => pair[i]), i === 0)) as [
      Loose,
      Loose,
    ];

  function object(tag?: string, names = ["a", "b", "c", "d"]): Drawn {
    const fields = names.filter(() => random.chance(0.7))
      .map((name) => ({ name, drawn: part(), isOptional: random.chance(0.5) }));
    return {
      make: (t) =>
        t.object(Object.fromEntries([
          ...tag ? [["kind", t.literal(tag)]] : [],
          ...fields.map(({ name, drawn, isOptional }) => [
            name,
            isOptional ? t.optional(drawn.make(t)) : drawn.make(t),
          ]),
        ])),
      data() {
        const [plain, other]: Loose[] = [0, 1].map(() =>
          tag ? { kind: tag } : {}
        );
        for (const { name, drawn, isOptional } of fields) {
          if (!isOptional || random.chance(0.6)) {
            [plain[name], other[name]] = drawn.data();
          } else if (random.chance(0.5)) other[name] = undefined;
        }
        return [plain, disguise(other, random)];
      },
    };
  }

  const scalar = () =>
    one(
      () => leaf((t) => t.string(), () => "tea", () => ""),
      () => leaf((t) => t.number(), () => 1.5, () => 0),
      () =>
        leaf((t) => t.literal("x", 1, true), () => "x", () => 1, () => true),
      () =>
        leaf((t) => t.unknown(), () => ({ any: [1, { b: null }] }), () => "x"),
      () =>
        leaf((t) => t.convert(t.bigint(), t.toBigInt), () => -(2n ** 70n), () =>
          0n),
      () =>
        text(Date, (t) =>
          t.toDate, () =>
          new Date(0), () =>
          new Date("2028-02-29T23:59:59.999Z")),
      () =>
        text(URL, (t) =>
          t.toUrl, () =>
          new URL("https://example.com/a?b=ü")),
      () =>
        text(Uint8Array, (t) =>
          t.toBytes, () =>
          new Uint8Array([0, 255]), () =>
          new Uint8Array()),
      () =>
        one(
          () =>
            temporal(Temporal.Instant, "2027-02-28T09:30:00.000000001Z"),
          () =>
            temporal(
              Temporal.ZonedDateTime,
              "2027-02-28T09:30+01:00[Europe/Oslo]",
            ),
          () =>
            temporal(Temporal.PlainDate, "2027-02-28"),
          () => temporal(Temporal.PlainTime, "09:30"),
          () => temporal(Temporal.PlainDateTime, "2027-02-28T09:30"),
          () => temporal(Temporal.Duration, "-P1DT0.5S"),
        ),
    );
  if (depth < 1) return scalar();

  const inner = part();
  const list = () => some([0, 1]).map(() => inner.data());
  const entries = (keys: unknown[]) => (values: Loose[]) =>
    values.map((value, i) => [keys[i], value] as const);
  return one(
    scalar,
    object,
    object,
    () => ({ ...inner, make: (t) => t.lazy(() => inner.make(t)) }),
    () => ({
      make: (t) => t.nullable(inner.make(t)),
      data: () => random.chance(0.3) ? [null, null] : inner.data(),
    }),
    () => ({
      make: (t) => t.array(inner.make(t)),
      data: () =>
        both(list(), (items, isPlain) => isPlain ? items : Rows.from(items)),
    }),
    () => ({
      make: (t) => t.tuple([inner.make(t), t.string()]),
      data: () => both([inner.data()], ([item]) => [item, "x"]),
    }),
    () => ({
      make: (t) => t.record(inner.make(t)),
      data: () =>
        both(
          list(),
          (values) => Object.fromEntries(entries(["x", "y"])(values)),
        ),
    }),
    () => ({
      make: (t) => t.convert(t.set(inner.make(t)), t.toSet),
      data: () => both(list(), (items) => new Set(items)),
    }),
    () => ({
      make: (t) => t.convert(t.map(t.string(), inner.make(t)), t.toMap),
      data: () =>
        both(list(), (values) => new Map(entries(["x", "y"])(values))),
    }),
    () => ({
      make: (t) =>
        t.convert(
          t.map(t.convert(t.bigint(), t.toBigInt), inner.make(t)),
          t.toMap,
        ),
      data: () => both(list(), (values) => new Map(entries([1n, 2n])(values))),
    }),
    () => ({
      make: (t) =>
        t.codec(t.object({ sent: inner.make(t) }), t.tuple([t.unknown()]), {
          decode: ({ sent }: Loose) => [sent],
          encode: ([sent]: Loose) => ({ sent, secret: SECRET }),
        }),
      data: () => both([inner.data()], (items) => items),
    }),
    () => {
      const cases = [object("x"), object("y")];
      return {
        make: (t) => t.variant("kind", cases.map(({ make }) => make(t))),
        data: () => random.pick(cases).data(),
      };
    },
    // Both members pass this data, and each describes a part of it.
    () => {
      const sides = [
        object(undefined, ["a", "b"]),
        object(undefined, ["c", "d"]),
      ];
      const [join, within] = [
        random.pick(["union", "intersection"]),
        random.pick(["array", "set", undefined]),
      ];
      const wrap = (t: Loose, side: Loose) =>
        within === "set"
          ? t.convert(t.set(side), t.toSet)
          : within
          ? t.array(side)
          : side;
      return {
        make: (t) => t[join](...sides.map(({ make }) => wrap(t, make(t)))),
        data: () =>
          both(sides.map((side) => side.data()), (halves, isPlain) => {
            const whole: Loose = {};
            for (const half of halves) {
              for (const key in half) {
                if (key !== "secret") whole[key] = half[key];
              }
            }
            const item = isPlain ? whole : disguise(whole, random);
            return within === "set" ? new Set([item]) : within ? [item] : item;
          }),
      };
    },
  );
}

/** Temporal's values have no fields to compare. */
const show = (value: unknown): unknown =>
  value instanceof Map || value instanceof Set
    ? [value.constructor.name, [...value].map(show)]
    : Array.isArray(value)
    ? value.map(show)
    : isPlain(value)
    ? reference.mapValues(value, show)
    : Deno.inspect(value);

Deno.test("parsing what asJson gives returns the data, and nothing else is sent", () => {
  const ajv = canGenerate &&
    new Ajv2020({ strict: false, validateFormats: false });
  const at = { unknownKeys: "strip", path: "", beside: ALONE };
  for (let seed = RUNS.seed; seed < RUNS.seed + RUNS.numRuns * 2; seed++) {
    const random = new Random(seed);
    const { make, data } = draw(random, 3);
    const [description, spec] = [make(builders), make(reference)];
    const encoder = builders.asJson(description);
    const unknownKeys = random.pick(["strip", "keep"] as const);
    const encoders = Object.values(engines).map((build) =>
      build(encoder, { unknownKeys })
    );
    const parsers = Object.values(engines).map((build) => build(description));
    const isValid = ajv && ajv.compile(toJsonSchema(encoder));
    for (let i = 0; i < 4; i++) {
      const [plain, disguised] = data();
      try {
        const result = checkEncoders(spec, encoders, disguised);
        assert(result.success, Deno.inspect(result));
        const text = JSON.stringify(result.data);
        assert(!text.includes(SECRET), text);
        assertEquals(JSON.parse(text), result.data);
        assert(
          !isValid || isValid(result.data),
          `Its JSON Schema refuses ${text}`,
        );
        for (const parser of parsers) {
          assertEquals(show(parser.parse(JSON.parse(text))), show(plain));
        }
        const read = parse(spec, JSON.parse(text), at);
        assertEquals(show(read.data), show(plain));
      } catch (error) {
        throw new Error(
          `Seed ${seed}, on ${Deno.inspect(plain, { depth: 9 })}: ${error}`,
          { cause: error },
        );
      }
    }
  }
});
