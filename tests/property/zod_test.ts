// Composes the rows of the guide for Zod's users at random, and compares verdicts and data.
import { assert, assertEquals } from "@std/assert";
import * as z from "zod";
import * as builders from "../../src/builders/mod.ts";
import { engines } from "../support/engines.ts";
import * as reference from "../support/reference/builders.ts";
import type { Loose } from "../support/reference/spec.ts";
import { inputFor, Random } from "./combination_inputs.ts";
import { RUNS } from "./inputs.ts";

/** One description: `make` builds it with our builders or the reference's, for its inputs. */
interface Row {
  make(t: Loose): Loose;
  zod: Loose;
  text: string;
}

const row = (name: string, zod: Loose, ...args: Loose[]): Row => {
  const at = (arg: Loose, side: (one: Row) => unknown): Loose =>
    arg?.make
      ? side(arg)
      : Array.isArray(arg)
      ? arg.map((one) => at(one, side))
      : arg && typeof arg === "object"
      ? reference.mapValues(arg, (one: Loose) => at(one, side))
      : arg;
  const texts = at(args, ({ text }) => text).map((arg: Loose) =>
    typeof arg === "object" ? JSON.stringify(arg).replaceAll(/[\\"]/g, "") : arg
  );
  return {
    make: (t) => t[name](...at(args, ({ make }) => make(t))),
    zod,
    text: `${name}(${texts.join(", ")})`,
  };
};

const S = row("string", z.string());
const N = row("number", z.number());
const isLiked = (value: unknown) => value !== "y" && value !== 2;
/**
 * Its result is no boolean, and it sees which keys were stripped. It passes `undefined`, since
 * the guide says that the two differ on an absent key.
 */
const isFilled = (value: unknown) =>
  value === undefined ||
  value && JSON.stringify(value).replace(/\W/g, "").length % 5;
const lengthOf = (text: string) => text.length;
const hundredfold = (n: number) => n * 100;

function draw(random: Random) {
  const one = (...ways: (() => Row)[]) => random.pick(ways)();

  const scalar = (): Row =>
    one(
      () => S,
      () => N,
      () => row("literal", z.literal(["x", "y"]), "x", "y"),
      () => row("check", z.string().refine(isLiked), S, isLiked),
      () => row("literal", z.null(), null),
      () => row("fallback", z.number().catch(0), N, 0),
      () => row("transform", z.string().transform(lengthOf), S, lengthOf),
      () =>
        row(
          "transform",
          z.number().transform(hundredfold).pipe(z.number()),
          N,
          hundredfold,
          N,
        ),
    );

  function object(depth: number, more: Record<string, Row> = {}): Row {
    const fields = { ...more };
    for (const key of ["a", "b"]) {
      if (random.chance(0.7)) fields[key] = node(depth - 1);
    }
    const shape = reference.mapValues(fields, ({ zod }: Row) => zod);
    return row("object", z.object(shape), fields);
  }

  function objects(depth: number): Row {
    const a = object(depth);
    const tagged = (tag: string) =>
      object(depth, { k: row("literal", z.literal(tag), tag) });
    return one(
      () => a,
      () => row("strict", a.zod.strict(), a),
      () => row("loose", a.zod.loose(), a),
      () => row("loose", a.zod.catchall(z.number()), a, N),
      () => row("partial", a.zod.partial(), a),
      () => row("check", a.zod.refine(isFilled), a, isFilled),
      () => row("partial", a.zod.partial(), row("schema", a.zod, a)),
      () => {
        const wide = row(
          "loose",
          a.zod.loose(),
          row("extend", a.zod, a, { b: S }),
        );
        const narrow = row("omit", undefined, wide, "b");
        const zod = a.zod.extend({ b: z.string() }).loose().omit({ b: true });
        return row("loose", zod, narrow);
      },
      () => row("extend", a.zod.extend({ b: z.string() }), a, { b: S }),
      () => {
        const b = object(depth);
        return row("intersection", a.zod.and(b.zod), a, b);
      },
      () => {
        const rename = ({ a }: Loose) => ({ c: [a] });
        const first = row("transform", a.zod.transform(rename), a, rename);
        const b = object(depth);
        return row("intersection", first.zod.and(b.zod), first, b);
      },
      () => {
        const [x, y] = [tagged("x"), tagged("y")];
        return row("variant", z.discriminatedUnion("k", [x.zod, y.zod]), "k", [
          x,
          y,
        ]);
      },
    );
  }

  function node(depth: number): Row {
    const a = depth < 1 ? scalar() : one(
      scalar,
      () => objects(depth),
      () => {
        const item = node(depth - 1);
        return row("array", z.array(item.zod), item);
      },
      () => {
        const item = node(depth - 1);
        return row("record", z.record(z.string(), item.zod), S, item);
      },
      // Our unions keep the keys of every member that passes, so only one is an object.
      () => {
        const [first, second] = [node(depth - 1), scalar()];
        return row("union", z.union([first.zod, second.zod]), first, second);
      },
    );
    return random.chance(0.7) ? a : one(
      () => row("optional", a.zod.optional(), a),
      () => row("nullable", a.zod.nullable(), a),
      () => row("nullish", a.zod.nullish(), a),
      () => row("check", a.zod.refine(isFilled), a, isFilled),
      () => row("schema", a.zod, a),
    );
  }
  return objects(3);
}

/** As JSON has it: the two differ on keys that hold `undefined`. */
const asJson = (value: unknown) =>
  value === undefined ? null : JSON.parse(JSON.stringify(value));

/** Zod throws where the sides of an intersection differ. We report an issue. */
function zodOutcome(schema: Loose, input: unknown) {
  try {
    const { success, data } = schema.safeParse(input);
    return success && [asJson(data)];
  } catch (error) {
    if (/Unmergable/.test(`${error}`)) return false;
    throw error;
  }
}

Deno.test("compositions of the guide's rows give Zod's verdicts and data", () => {
  let passed = 0;
  const count = RUNS.numRuns * 10;
  for (let seed = RUNS.seed; seed < RUNS.seed + count; seed++) {
    const random = new Random(seed);
    const { make, zod, text } = draw(random);
    const built = random.pick(Object.values(engines))(make(builders));
    for (let i = 0; i < 6; i++) {
      const input = asJson(inputFor(make(reference), random));
      const result = built.safeParse(input);
      // Zod gives united data even where that is not of a side's type. We refuse it.
      const isSpoilt = !result.success &&
        result.issues.every(({ message }: Loose) =>
          message.includes("suits both sides")
        );
      // Below the top of an intersection, Zod's strict objects refuse the other side's keys.
      const isStrictSide = result.success &&
        /intersection\(.*strict\(/s.test(text) &&
        zod.safeParse(input).error?.issues.every(({ code }: Loose) =>
          code === "unrecognized_keys"
        );
      if (isSpoilt || isStrictSide) continue;
      const ours = result.success && [asJson(result.data)];
      assertEquals(
        ours,
        zodOutcome(zod, input),
        `${text} on ${JSON.stringify(input)} gave ${
          JSON.stringify(result)
        }, not ${JSON.stringify(zodOutcome(zod, input))}`,
      );
      if (ours) passed++;
    }
  }
  assert(passed > count * 2, `Only ${passed} inputs passed`);
});
