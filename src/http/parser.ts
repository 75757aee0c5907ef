import { parserOf } from "../parse/parser.ts";
import { blueprintOf } from "../schema/blueprint.ts";
import { findParts, type Parts } from "../schema/parts.ts";
import type { Schema } from "../types/schema.ts";

/**
 * The synchronous half of a schema, or a parser for a description. That parser has no guard,
 * which would only add to a bundle.
 */
export function parserFor(given: object, option: string): Schema<unknown> {
  const known = findParts(given);
  if (known) return known.later?.schema ?? given as Schema<unknown>;
  let blueprint;
  try {
    blueprint = blueprintOf(given);
  } catch (cause) {
    throw new TypeError(`Invalid ${option}: ${(cause as Error).message}`, {
      cause,
    });
  }
  const parts: Parts = { source: () => given };
  const safeParse = parserOf(blueprint.plan, blueprint);
  return { safeParse, "~parts": parts } as object as Schema<unknown>;
}
