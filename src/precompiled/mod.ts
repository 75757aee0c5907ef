/**
 * What the modules that `precompile` writes import. Such files are committed, so
 * all of this stays as it is from one release to the next. Programs have no other
 * use for it.
 *
 * @module
 */
import { converterFor } from "../conversion/convert.ts";
import { isNode } from "../plan/long_form.ts";
import { assemble } from "../schema/assemble.ts";
import { type Blueprint, blueprintOf } from "../schema/blueprint.ts";
import { findParts } from "../schema/parts.ts";
import type { Stages } from "../schema/stages.ts";
import type { Description } from "../types/description.ts";
import type { Schema, SchemaOptions } from "../types/schema.ts";
import type { Keyed } from "../values.ts";

export { rebuild } from "../conversion/rebuild.ts";
export { defaultValue } from "../conversion/defaults.ts";
export type { Trail } from "../issues/faults.ts";
export type { Stages } from "../schema/stages.ts";
export { merge, type Stripped } from "../strip/merge.ts";
export type { Lists } from "../types/phantoms.ts";
export { type Keyed, pick } from "../values.ts";

/** `T`, for as long as the description that the code was generated from fits it. */
export type PrecompileAgainIfThisFails<
  T,
  _Shape extends unknown extends T ? unknown : Description<T>,
> = T;

/** A schema with generated stages. It reads `source` only once an input fails. */
export function precompiled<T, Input>(
  source: () => unknown,
  stages: Stages,
  options?: SchemaOptions,
): Schema<T, Input> {
  let blueprint: Blueprint | undefined;
  return assemble({
    stages,
    get blueprint(): Blueprint {
      return blueprint ??= findParts(source())?.blueprint ??
        blueprintOf(source(), options);
    },
  });
}

/**
 * What stands at `path` in a description, or in a schema's.
 *
 * @throws {TypeError} If nothing does.
 */
export function partOf(source: unknown, path: (string | number)[]): unknown {
  let part = findParts(source)?.blueprint.plan.description ?? source;
  for (const step of path) {
    part = isNode(part) && step === "get"
      ? (part.get as (() => unknown) | undefined)?.()
      : (part as Keyed)[step];
    if (part === undefined) {
      throw new TypeError(
        `Cannot find ${
          path.join(".")
        } in the description: it has changed, so run precompile again`,
      );
    }
  }
  return part;
}

/** The conversion of a node for which no code is generated. */
export function conversionOf(
  description: unknown,
  options?: SchemaOptions,
): (value: unknown) => unknown {
  return converterFor(blueprintOf(description, options).plan);
}
