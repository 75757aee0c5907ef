import { descriptionOf } from "../schema/parts.ts";
import { checkNames, Components } from "./components.ts";
import {
  type JsonSchema,
  type JsonSchemaOptions,
  settingsOf,
} from "./options.ts";
import { isExact } from "./sides.ts";

/**
 * Writes descriptions or schemas as OpenAPI's `components.schemas`. Wherever one is a
 * part of another, it is referred to as `#/components/schemas/Name`. The default target
 * is that of OpenAPI 3.1.
 *
 * @example
 * ```ts
 * import { toComponents } from "@scope/tiny-validator/json-schema";
 * import * as t from "@scope/tiny-validator/nodes";
 *
 * const line = t.object({ sku: t.string() });
 * const order = t.object({ lines: t.array(line) });
 * const schemas = toComponents({ Order: order, Line: line });
 * console.log(Object.keys(schemas)); // => ["Order", "Line"]
 * ```
 *
 * @throws {TypeError} If OpenAPI does not allow a name, and where `toJsonSchema` does.
 */
export function toComponents(
  descriptions: Readonly<Record<string, object>>,
  options?: JsonSchemaOptions,
): Record<string, JsonSchema> {
  const settings = settingsOf(options);
  checkNames(Object.keys(descriptions));
  const taken = new Set(Object.keys(descriptions));
  // Only descriptions that agree on unknown keys may share parts.
  return Object.fromEntries(
    (["strip", "reject"] as const).flatMap((unknownKeys) => {
      const named = Object.fromEntries(
        Object.entries(descriptions)
          .filter(([, given]) => isExact(given) === (unknownKeys === "reject"))
          .map(([name, given]) => [name, descriptionOf(given)]),
      );
      const components = new Components(
        { named, unknownKeys },
        settings,
        taken,
      );
      components.define(Object.keys(named));
      return [...components.schemas];
    }),
  );
}
