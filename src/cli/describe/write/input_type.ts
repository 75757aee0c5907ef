// The type of what a caller may send, where that is more than the described type.
import { literal } from "../../code.ts";
import { isMadeFromJson } from "../read/from_json.ts";
import { reachedFrom, type Shape, type Use } from "../read/shape.ts";
import { importOurs } from "./imports.ts";
import type { Layout } from "./writer.ts";

type Context = Pick<Layout, "reader" | "annotator" | "texts" | "scope">;

/** The pair of an object's type and its required fields that have a default, if there are any. */
function defaultsOf(shape: Shape, { annotator, texts }: Context): string[] {
  const { form } = shape;
  if (form.kind !== "object" && form.kind !== "signatures") return [];
  const names = [...form.fields]
    .filter(([, use]) => !use.optional && annotator.at(use, false).default)
    .map(([name]) => literal(name));
  return names.length && texts.has(shape)
    ? [`[${texts.of(shape, () => false)}, ${names.join(" | ")}]`]
    : [];
}

/** The text of a root's input type; nothing if that is its own `type`. */
export function writeInputType(
  root: Use,
  type: string,
  context: Context,
): string | undefined {
  const { json = false, tags } = context.reader.options;
  const shapes = json || tags ? [...reachedFrom([root])] : [];
  const defaults = shapes.flatMap((shape) => defaultsOf(shape, context));
  const converts = json && shapes.some(({ form }) => isMadeFromJson(form));
  if (!converts && !defaults.length) return undefined;
  const parts = [
    type,
    converts,
    ...defaults.length ? [defaults.join(" | ")] : [],
  ];
  return `${importOurs(context.scope, "described", "Sent", "type")}<${
    parts.join(", ")
  }>`;
}
