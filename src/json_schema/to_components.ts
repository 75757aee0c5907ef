import type { Plan } from "../plan/plan.ts";
import { descriptionOf } from "../schema/parts.ts";
import {
  type JsonSchema,
  type JsonSchemaOptions,
  type Settings,
  settingsOf,
} from "./options.ts";
import { finderAmong } from "./originals.ts";
import { findShared } from "./shared.ts";
import { isExact, planFor } from "./sides.ts";
import { Writer } from "./writer.ts";

/** What OpenAPI allows as the name of a component. */
const NAME = /^[\w.-]+$/;

type Named = [name: string, given: object];

/** The components of descriptions that agree on unknown keys, and so may share parts. */
function writeAll(
  named: Named[],
  exact: boolean,
  settings: Settings,
  taken: Set<string>,
): [string, JsonSchema][] {
  const fields = Object.fromEntries(
    named.map(([name, given]) => [name, descriptionOf(given)]),
  );
  const root = planFor({ type: "object", fields }, settings.io, exact);
  const queue = root.names.map((name, i) => ({
    name,
    plan: root.parts[i],
    owner: name,
  }));
  // Of two names for one description, the first is referred to.
  const names = new Map<Plan, string>(
    [...queue].reverse().map(({ plan, name }) => [plan, name]),
  );
  let owner = "";

  /** A part without a name gets one after the component that first needs it. */
  function refer(plan: Plan): JsonSchema {
    if (!names.has(plan)) {
      let count = 1;
      while (taken.has(`${owner}Part${count}`)) count++;
      const name = `${owner}Part${count}`;
      taken.add(name);
      names.set(plan, name);
      queue.push({ name, plan, owner });
    }
    return { $ref: `#/components/schemas/${names.get(plan)}` };
  }

  const shared = findShared(root, settings.reused, root.parts);
  const writer = new Writer(settings, {
    shared,
    refer,
    originalOf: finderAmong(root.parts),
  });
  const written: [string, JsonSchema][] = [];
  for (const entry of queue) {
    ({ owner } = entry);
    written.push([entry.name, writer.define(entry.plan)]);
  }
  return written;
}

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
 * console.log(toComponents({ Order: order, Line: line }, { target: "openapi-3.0" }));
 * ```
 *
 * @throws {TypeError} If OpenAPI does not allow a name, and where `toJsonSchema` does.
 */
export function toComponents(
  descriptions: Readonly<Record<string, object>>,
  options?: JsonSchemaOptions,
): Record<string, JsonSchema> {
  const settings = settingsOf(options);
  const named = Object.entries(descriptions);
  const taken = new Set(Object.keys(descriptions));
  for (const name of taken) {
    if (NAME.test(name)) continue;
    throw new TypeError(
      `Cannot export JSON Schema: the name ${
        JSON.stringify(name)
      } has more than letters, digits, ".", "-" and "_"`,
    );
  }
  return Object.fromEntries(
    [false, true].flatMap((exact) =>
      writeAll(
        named.filter(([, given]) => isExact(given) === exact),
        exact,
        settings,
        taken,
      )
    ),
  );
}
