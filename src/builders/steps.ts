// The builders whose nodes do more in parsing than convert a value and check it.
import { MAX_PLACE } from "../limits.ts";
import { defaultValue } from "../runtime/defaults.ts";
import { addPart, isFailure, STEPPED } from "../runtime/failure.ts";
import { failedRules } from "../runtime/rules.ts";
import type { Infer, InferInput } from "../types/infer.ts";
import type { RuleFault, RuleFaults } from "../types/rule.ts";
import type { Step, Stepped } from "../types/step.ts";
import { isFunction, type Keyed } from "../values.ts";
import { build, type Described, nodeOf, type Part } from "./built.ts";
import type { Default } from "./modifiers.ts";

/** What {@linkcode refuse} gives. */
export class Refused {
  /** Never present at run time. Declaration files drop private members, so this tells it from data. */
  declare readonly "~refused": true;
  readonly #faults: unknown;

  /** Use `refuse`. */
  constructor(faults: unknown) {
    this.#faults = faults;
  }

  /** The failure of `value`, as if a rule had refused it. */
  static failureOf(refused: Refused, value: unknown): unknown {
    return failedRules(value, [() => false], 0, refused.#faults, 1);
  }
}

/** For the step of a `transform` to return. It takes what a rule may fail with. */
export function refuse(message: string | RuleFault | RuleFaults): Refused {
  return new Refused(message);
}

/** Marks a node as one that converts, so that no plan passes over it. */
export const asItIs = (value: unknown): unknown => value;

/** For a parser, the node leads to what it takes, and its target is its `rest`. */
export function inputSide(this: Keyed & Stepped): object {
  const rest = this["~open"] ? undefined : (this.get as () => unknown)();
  return { ...this, get: () => this["~from"], rest };
}

function refuseGuard(this: { at?: string } | undefined): never {
  const place = this?.at ? ` at ${this.at.slice(0, MAX_PLACE)}` : "";
  throw new TypeError(
    `Cannot check what the transform${place} gives: pass it a description of that as its third argument`,
  );
}

/**
 * Parses by `from`, gives the result to `step`, and parses what that returns by `to`.
 * A guard checks `to`.
 *
 * @example
 * ```ts
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const words = t.transform(
 *   t.string(),
 *   (text) => text ? text.split(" ") : t.refuse("Say something"),
 *   t.array(t.string(), t.maxLength(9)),
 * );
 * console.log(t.schema(words).parse("green tea")); // ["green", "tea"]
 * ```
 */
export function transform<const From extends Part, const To extends Part>(
  from: From,
  step: (value: Infer<From>) => unknown,
  to: To,
): Described<Infer<To>, InferInput<From>>;
/** Without `to`, the data is what `step` returns, and a guard throws a `TypeError`. */
export function transform<const From extends Part, Result>(
  from: From,
  step: (value: Infer<From>) => Result,
): Described<Exclude<Result, Refused>, InferInput<From>>;
export function transform(
  from: object,
  step: (value: never) => unknown,
  to?: object,
): object {
  nodeOf(from);
  if (!isFunction(step)) {
    throw new TypeError("Cannot make transform: its step is no function");
  }
  const parse: Step = (value, parseFrom, second) => {
    const data = parseFrom(value);
    // Wrapped, its fields are not taken for those of what the step would give.
    if (isFailure(data)) {
      return data.parts
        ? addPart(undefined, data.value, { key: undefined, failure: data })
        : data;
    }
    const made = (step as (value: unknown) => unknown)(data);
    const result = made instanceof Refused
      ? Refused.failureOf(made, data)
      : second
      ? second[0](made)
      : made;
    if (!isFailure(result)) return result;
    const part = { key: undefined, failure: result, expected: second?.[1] };
    return addPart(undefined, STEPPED, part);
  };
  const sides: Stepped = {
    "~step": parse,
    "~from": from,
    "~input": inputSide,
    ...!to && { "~open": true },
  };
  return {
    type: "lazy",
    get: to ? () => to : refuseGuard,
    convert: [asItIs],
    ...sides,
  };
}

/**
 * Has parsing give `value` where `description` fails, also for an absent key. Each
 * result gets its own copy, as of a default. Guards ignore it.
 */
export function fallback<const D extends Part>(
  description: D,
  value: NoInfer<Default<Infer<D>>>,
): Described<Infer<D>, InferInput<D> | undefined> {
  nodeOf(description);
  // One that cannot be copied throws now, and not at some later input.
  if (!isFunction(value)) defaultValue(value);
  const parse: Step = (input, parse) => {
    const result = parse(input);
    // Too deep an input stays refused, or a cycle would be walked again and again.
    if (!isFailure(result) || result.count === Infinity) return result;
    const given = defaultValue(value);
    // `required` may have taken the flag off since.
    return given === undefined ? parse(given) : given;
  };
  return build({
    type: "lazy",
    get: () => description,
    convert: [asItIs],
    // It gives nothing, but has an absent key parsed.
    default: asItIs,
    "~step": parse,
  });
}
