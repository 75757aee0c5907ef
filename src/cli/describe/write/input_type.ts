// The type of what a caller may send, where that is more than the described type.
import { literal, pascalCase } from "../../code.ts";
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

/** The text of a root's input type, and the declarations that it needs. */
export interface InputType {
  text: string;
  declarations: string[];
}

/** It gives nothing if a root's input is just its own `type`. */
export function writeInputType(
  root: Use,
  type: string,
  context: Context,
): InputType | undefined {
  const { reader: { options: { json = false, tags } }, scope } = context;
  const shapes = json || tags ? [...reachedFrom([root])] : [];
  const pairs = shapes.flatMap((shape) => defaultsOf(shape, context));
  const converts = json && shapes.some(({ form }) => isMadeFromJson(form));
  if (!converts && !pairs.length) return undefined;
  const sent = importOurs(scope, "described", "Sent", "type");
  if (!pairs.length) {
    return { text: `${sent}<${type}, true>`, declarations: [] };
  }
  // A compiler that writes declarations can name this, also where it cannot name an object type.
  const name = scope.declare(`${pascalCase(root.label)}Defaults`);
  return {
    text: `${sent}<${type}, ${converts}, ${name}>`,
    declarations: [
      `export interface ${name} {\n  pairs: ${pairs.join(" | ")};\n}`,
    ],
  };
}
