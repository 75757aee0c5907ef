// Draws descriptions from every builder, nested in any order. Each is built twice: by the
// library, and as a spec for the reference parser.
import * as reference from "../support/reference/builders.ts";
import { ALONE, is } from "../support/reference/guard.ts";
import { parse } from "../support/reference/parser.ts";
import type { Loose, Spec } from "../support/reference/spec.ts";
import { inputFor, type Random } from "./combination_inputs.ts";

/** One thing as the library has it, as the reference has it, and as source text. */
export class Pair {
  constructor(
    readonly ours: Loose,
    readonly spec: Spec,
    readonly text: string,
  ) {}
}

/** What the rules and steps of a description have seen. */
export interface Observations {
  /** Rules and steps that got a value of another type than they were declared for. */
  wrongTypes: string[];
  /** For each step: how often the library has run it, and where the reference has. */
  steps: { calls: number; places: Set<string> }[];
}

function project(value: Loose, side: keyof Pair): Loose {
  if (value instanceof Pair) return value[side];
  const isList = Array.isArray(value);
  if (!isList && value?.constructor !== Object) {
    return side === "text" ? Deno.inspect(value) : value;
  }
  const parts = reference.mapValues(value, (one: Loose) => project(one, side));
  if (side !== "text") return isList ? Object.values(parts) : parts;
  return isList
    ? `[${Object.values(parts).join(", ")}]`
    : `{ ${Object.entries(parts).map((one) => one.join(": ")).join(", ")} }`;
}

const shared = (value: Loose) =>
  new Pair(value, value, value === Date ? "Date" : `${value}`);

const PROMISE = Promise.resolve({});

const CONVERTERS = [
  (v: Loose) => typeof v === "string" && /^\d$/.test(v) ? Number(v) : v,
  (v: Loose) => typeof v === "number" ? v + 1 : v,
  (v: Loose) => v === "y" ? undefined : v,
  (v: Loose) => v === "y" ? null : v,
  (v: Loose) => v ?? "x",
  (v: Loose) => v === "x" ? { a: "x", b: 1 } : v,
  (v: Loose) => v === "y" ? PROMISE : v,
].map(shared);
const TO_DATE = shared((v: Loose) => v === "2020-01-02" ? new Date(v) : v);
const TO_X = shared((v: Loose) => v === "a" ? "x" : v);

/** The verdict of most rules. It does not depend on an object's unknown keys. */
const isLiked = (value: Loose) =>
  value !== "y" && value !== 2 &&
  !((value?.size ?? (Array.isArray(value) && value.length)) > 1);

export class Drawing {
  readonly seen: Observations = { wrongTypes: [], steps: [] };
  /** Whether a transform has no `to`, so that there is no guard. */
  isOpen = false;
  /** Whether it has a kind of leaf that the reference does not read from text. */
  hasRareLeaf = false;
  readonly root: Pair;
  /** Parts that have been drawn, some of which are used again. */
  readonly #parts: Pair[] = [];
  #mayRecur = true;
  /** Whether `amend` has put a node of another type under a rule, which the compiler forbids. */
  #isRetyped = false;

  constructor(readonly library: Loose, readonly random: Random) {
    this.root = random.chance(0.6) ? this.#objects(3) : this.#node(3);
  }

  #call(name: string, ...args: unknown[]): Pair {
    return new Pair(
      this.library[name](...project(args, "ours")),
      (reference as Loose)[name](...project(args, "spec")),
      `${name}(${project(args, "text").slice(1, -1)})`,
    );
  }

  #one(...ways: (() => Pair)[]): Pair {
    return this.random.pick(ways)();
  }

  /** Notes a value that is not of the type which `of` gives. */
  #expect(of: Spec, value: unknown, who: string) {
    if (!is(of, value, { skipsRules: true, unknownKeys: "ignore" })) {
      this.seen.wrongTypes.push(`${who} got ${Deno.inspect(value)}`);
    }
  }

  #rule(of: Pair): Pair {
    const ours = (value: unknown) => {
      this.#expect(of.spec, value, `A rule of ${of.text}`);
      const isAllowedEmpty = value == null && !this.isOpen &&
        !is(of.spec, Symbol(), { skipsRules: true });
      if (isAllowedEmpty) this.seen.wrongTypes.push(`A rule got ${value}`);
      return isLiked(value);
    };
    return new Pair(ours, isLiked, "isLiked");
  }

  /** The predicate of a check. Some refuse an empty value, and none gives `true`. */
  #predicate(of: Pair): Pair {
    const verdict = this.random.pick([
      (v: unknown) => isLiked(v) && "yes",
      (v: unknown) => isLiked(v) && v !== undefined && 1,
      (v: unknown) => v !== null && {},
    ]);
    const ours = (value: unknown) => {
      if (!this.#isRetyped) {
        this.#expect(of.spec, value, `A check of ${of.text}`);
      }
      return verdict(value);
    };
    return new Pair(ours, verdict, `${verdict}`);
  }

  /** A rule across the field `a` of an object. */
  #across(field: Pair): Pair {
    const check = ({ a }: Loose) => isLiked(a);
    const ours = this.library.across(["a"], (value: Loose) => {
      if (value.a !== undefined && !this.#isRetyped) {
        this.#expect(field.spec, value.a, "across");
      }
      return check(value);
    });
    return new Pair(ours, check, 'across(["a"], ({ a }) => isLiked(a))');
  }

  #step(from: Pair, step: (value: Loose, refuse: Loose) => unknown): Pair {
    const count = { calls: 0, places: new Set<string>() };
    this.seen.steps.push(count);
    const ours = (value: unknown) => {
      count.calls++;
      this.#expect(from.spec, value, `A step of ${from.text}`);
      return step(value, this.library.refuse);
    };
    const spec = (value: unknown, path: string) => {
      count.places.add(`${path} ${Deno.inspect(value, { depth: 9 })}`);
      return step(value, reference.refuse);
    };
    return new Pair(ours, spec, `(v) => (${step})(v, refuse)`);
  }

  /** A part that does not lead back to the root, so that it can be used at once. */
  #finite(draw: () => Pair): Pair {
    const before = this.#mayRecur;
    this.#mayRecur = false;
    const part = draw();
    this.#mayRecur = before;
    return part;
  }

  #transform(depth: number): Pair {
    const call = this.#call.bind(this);
    const from = () => this.#node(depth - 1);
    const make = (from: Pair, step: Loose, to?: Pair) => {
      const isOpen = !to || this.random.chance(0.08);
      this.isOpen ||= isOpen;
      const parts = [from, this.#step(from, step), ...isOpen ? [] : [to]];
      return call("transform", ...parts);
    };
    const anything = call("optional", call("unknown"));
    return this.#one(
      () => make(call("number"), (n: number) => n * 100, call("number")),
      () => make(call("string"), (s: string) => s.length, call("number")),
      () => {
        const sent = this.#finite(from);
        const decode = this.#step(sent, (v) => [v]);
        const encode = shared(([v]: Loose) => v);
        return call("codec", sent, call("tuple", [anything]), {
          decode,
          encode,
        });
      },
      () => make(from(), (v: Loose) => [v], call("array", anything)),
      () => make(from(), (v: Loose) => v, this.#finite(from)),
      () =>
        make(
          from(),
          (v: Loose, refuse: Loose) => v == null || v === 2 ? refuse("No") : v,
          anything,
        ),
      () =>
        make(
          this.#objects(depth - 1),
          (v: Loose) => ({ c: v?.a, z: 0 }),
          call("object", { c: anything }),
        ),
      () =>
        make(
          from(),
          (v: Loose) => v === "x" ? null : v === 1 ? undefined : "x",
          call("nullish", call("string")),
        ),
      () =>
        make(
          from(),
          (v: Loose) => v === "y" ? PROMISE : {},
          call("object", {}),
        ),
    );
  }

  /** A fallback or a default, with a value that the part takes or gives. */
  #withValue(name: string, depth: number): Pair {
    const part = this.#finite(() => this.#node(depth - 1));
    const input = inputFor(part.spec, this.random);
    const at = { unknownKeys: "reject", path: "", beside: ALONE };
    const { ok, data } = parse(part.spec, input, at);
    const value = name === "fallback" ? data : input;
    const isUsable = ok &&
      !Deno.inspect(data, { depth: 9 }).includes("Promise");
    return isUsable && value !== undefined
      ? this.#call(name, part, new Pair(value, value, Deno.inspect(value)))
      : part;
  }

  #leaf(): Pair {
    const call = this.#call.bind(this);
    return this.#one(
      () => call("string"),
      () => call("string"),
      () => call("number"),
      () => call("number"),
      () => call("literal", "x", 1),
      () => call("unknown"),
      () => {
        const name = this.random.pick(["boolean", "bigint", "instance"]);
        this.hasRareLeaf = true;
        return call(name, ...name === "instance" ? [shared(Date)] : []);
      },
      () => call("convert", call("date"), TO_DATE),
    );
  }

  #container(depth: number): Pair {
    const call = this.#call.bind(this);
    const part = () => this.#node(depth - 1);
    const json = this.random.chance(0.7) ? ["json"] : [];
    return this.#one(
      () => call("array", part()),
      () => call("array", this.#orRoot(part)),
      () => call("tuple", [part(), this.#leaf()]),
      () => call("tuple", [this.#leaf()], part()),
      () => call("tupleWithEnd", [], part(), [this.#leaf()]),
      () => call("record", part()),
      () => call("setOf", part(), ...json),
      () => call("set", part()),
      () => call("map", call("string"), part()),
      () => call("mapOf", call("string"), this.#orRoot(part), ...json),
    );
  }

  #orRoot(part: () => Pair): Pair {
    if (!this.#mayRecur || this.random.chance(0.6)) return part();
    const get = new Pair(() => this.root.ours, () => this.root.spec, "() => d");
    return this.#call("lazy", get);
  }

  #node(depth: number): Pair {
    const known = this.#parts.filter(({ text }) =>
      this.#mayRecur || !text.includes("() => d")
    );
    if (known.length && this.random.chance(0.15)) {
      return this.random.pick(known);
    }
    const call = this.#call.bind(this);
    const part = () => this.#node(depth - 1);
    let node = depth < 1 ? this.#leaf() : this.#one(
      () => this.#leaf(),
      () => this.#objects(depth),
      () => this.#container(depth),
      () => this.#transform(depth),
      () => this.#withValue("fallback", depth),
      () => this.#withValue("withDefault", depth),
      () => call("union", part(), part()),
      () => {
        const { ours, spec, text } = part();
        return call("lazy", new Pair(() => ours, () => spec, `() => ${text}`));
      },
    );
    while (this.random.chance(0.35)) {
      node = this.#one(
        () => call(this.random.pick(["optional", "nullable", "nullish"]), node),
        () => call("optional", node),
        () => call("refine", node, this.#rule(node)),
        () => call("check", node, this.#predicate(node)),
        () => node.text.includes("() => d") ? node : call("schema", node),
        () => call("convert", node, this.random.pick(CONVERTERS)),
        () =>
          call(
            ...this.random.pick(
              [["withMessage", node, "M"], ["meta", node, {}]] as const,
            ) as [string, ...unknown[]],
          ),
      );
    }
    this.#parts.push(node);
    return node;
  }

  #object(depth: number, more = {}): Pair {
    const keys = ["a", "b", "c"].filter((_, i) =>
      this.random.chance(0.9 - i * 0.3)
    );
    const fields = Object.fromEntries(
      keys.map((key) => [key, this.#node(depth - 1)]),
    );
    const object = this.#call("object", { ...more, ...fields });
    return fields.a && this.random.chance(0.1)
      ? this.#call("refine", object, this.#across(fields.a))
      : object;
  }

  /** An object, or a choice of objects. The builders for objects take these. */
  #reshapable(depth: number): Pair {
    const call = this.#call.bind(this);
    if (depth < 1) return this.#object(depth);
    const inner = () => this.#reshapable(depth - this.random.pick([0, 1, 1]));
    const tagged = (tag: unknown) =>
      this.#object(depth, { k: call("literal", tag) });
    const [x, y] = this.random.pick([["x", "y"], ["x", "y"], [1, 2]]);
    return this.random.chance(0.5) ? this.#object(depth) : this.#one(
      () => call("union", inner(), inner()),
      () => call("variant", "k", [tagged(x), tagged(y)]),
      () =>
        call("variant", "k", {
          x: this.#object(depth),
          y: this.#object(depth),
        }),
      () => call("intersection", inner(), inner()),
      () => call(this.random.pick(["strict", "loose"]), inner()),
      () => call("loose", inner(), this.#node(depth - 1)),
      () => call(this.random.pick(["partial", "partial", "required"]), inner()),
      () => call(this.random.pick(["pick", "omit"]), inner(), "a"),
      () => {
        const part = inner();
        return call("check", part, this.#predicate(part));
      },
      () => call("extend", inner(), { b: this.#node(depth - 1) }),
      () => call("amend", inner(), { a: this.#change(depth) }),
    );
  }

  #change(depth: number): Pair {
    return this.#one(
      () => new Pair(isLiked, isLiked, "isLiked"),
      () => (this.#isRetyped = true, this.#node(depth - 1)),
      () => this.#call("each", shared(() => true)),
    );
  }

  /** Anything whose data is an object. */
  #objects(depth: number): Pair {
    const call = this.#call.bind(this);
    const side = () =>
      this.#one(
        () => this.#reshapable(depth - 1),
        () => this.#reshapable(depth),
        () => this.#node(depth - 1),
        () => this.#transform(depth),
        () => call("record", this.#keys(), this.#node(depth - 1)),
      );
    if (depth < 1 || this.random.chance(0.5)) return this.#reshapable(depth);
    return this.#one(
      () => call("intersection", side(), side()),
      () => call("union", side(), side()),
      () => {
        const item = this.#object(depth);
        return call(
          "intersection",
          call("partial", item),
          call("pick", item, "a"),
        );
      },
    );
  }

  #keys(): Pair {
    const call = this.#call.bind(this);
    return this.#one(
      () => call("string"),
      () => call("literal", "a", "x"),
      () => call("convert", call("string"), TO_X),
    );
  }
}
