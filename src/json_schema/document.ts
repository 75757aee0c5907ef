// One description as a document that stands alone.
import { MAX_PLACE } from "../limits.ts";
import type { Plan } from "../plan/plan.ts";
import { alternativesOf, withDeciders } from "../plan/shapes.ts";
import type { JsonSchema, Settings } from "./options.ts";
import { findShared } from "./shared.ts";
import { planFor } from "./sides.ts";
import { Writer } from "./writer.ts";

function takesOnlyObjects(root: Plan, writer: Writer): boolean {
  const leaves = alternativesOf(root);
  return leaves.length > 0 && !withDeciders(root).some((one) => one.nullable) &&
    leaves.every(({ type }) =>
      ["object", "record", "variant"].includes(type)
    ) &&
    [root, ...leaves].every((plan) => !writer.converted(plan).length);
}

export function documentOf(
  description: unknown,
  settings: Settings,
): JsonSchema {
  const root = planFor(description, settings.io);
  // Such a schema is put into an API's document, where `#` is no longer its own root.
  const isEmbedded = settings.target === "openapi-3.0";
  const names = new Map<Plan, string>();

  function refer(plan: Plan): JsonSchema {
    if (isEmbedded) {
      throw new TypeError(
        `Cannot export JSON Schema: OpenAPI 3.0 needs a name for the recursive or very large part at ${
          plan.at.slice(0, MAX_PLACE)
        }. Use toComponents`,
      );
    }
    if (plan === root) return { $ref: "#" };
    if (!names.has(plan)) names.set(plan, `node${names.size + 1}`);
    return { $ref: `#/${writer.dialect.definitions}/${names.get(plan)}` };
  }

  const shared = findShared(root, isEmbedded ? "inline" : settings.reused);
  const writer = new Writer(settings, { shared, refer });
  const main = writer.define(root);
  const definitions: JsonSchema = {};
  // Writing one definition names others, which this loop then comes to.
  for (const [plan, name] of names) definitions[name] = writer.define(plan);
  return {
    ...writer.dialect.header,
    // A tool's input has to say at its root that it is an object.
    ...takesOnlyObjects(root, writer) && { type: "object" },
    ..."$ref" in main ? { allOf: [main] } : main,
    ...names.size > 0 && { [writer.dialect.definitions]: definitions },
  };
}
