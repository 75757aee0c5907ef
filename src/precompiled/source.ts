// How a precompiled module reaches the description that it was generated from.
import type { Kind } from "../plan/kind.ts";
import { isNode } from "../plan/long_form.ts";
import { descriptionOf, findParts } from "../schema/parts.ts";
import type { Description } from "../types/description.ts";
import type { Translate } from "../types/issue.ts";
import type { Keyed } from "../values.ts";

/** `T`, for as long as the description that the code was generated from fits it. */
export type PrecompileAgainIfThisFails<
  T,
  _Shape extends unknown extends T ? unknown : Description<T>,
> = T;

/**
 * Stands for the global class of that name in the shape of a description. It goes by the names of
 * the members, since Node's types and the DOM's declare some classes differently.
 */
export type GlobalClass<Name extends string> = typeof globalThis extends
  Record<Name, { prototype: infer Instance }>
  ? new () => { [Key in keyof Instance]: never }
  : never;

/**
 * The keys that lead from a description to a part of it. `get` calls a lazy node.
 *
 * @internal
 */
export type Path = (string | number)[];

/** The steps of a path that ask a custom kind for its parts. */
export const PARTS_OF = { input: "~input", output: "~output" } as const;

function stepDown(part: unknown, step: string | number): unknown {
  if (!isNode(part)) return (part as Keyed)[step];
  if (step === "get") return (part.get as (() => unknown) | undefined)?.();
  if (step !== PARTS_OF.input && step !== PARTS_OF.output) return part[step];
  const side = step === PARTS_OF.input ? "input" : "output";
  // With `"reject"`, the parts have every field that any option gives them.
  return (part["~kind"] as Kind | undefined)?.partsOf(part, {
    side,
    unknownKeys: "reject",
  }, "");
}

/** Follows a path. `adapt` gives each part as the module that has the path expects it. */
export function follow(
  source: unknown,
  path: Path,
  adapt: (part: unknown) => unknown,
): unknown {
  let part = descriptionOf(source);
  for (const step of path) {
    part = stepDown(adapt(part), step);
    if (part === undefined) {
      throw new TypeError(
        `Cannot find ${
          path.join(".")
        } in the description: it has changed, so run tiny-validator update`,
      );
    }
  }
  return part;
}

/**
 * What stands at `path` in a description, or in a schema's.
 *
 * @throws {TypeError} If nothing does.
 */
export function partAt(source: unknown, path: Path): unknown {
  return follow(source, path, (part) => part);
}

/** A schema's option `message`. */
export function messageOf(schema: unknown): Translate | undefined {
  return findParts(schema)?.options?.message;
}
