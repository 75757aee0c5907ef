// The types that parsing makes under `--json`.
import { spread } from "../../../plan/graph.ts";
import { addTo } from "../../../values.ts";
import { type Form, partsOf, type Shape } from "./shape.ts";

/** The converter that makes each type from JSON. */
export const FROM_JSON: Record<string, string> = {
  bigint: "toBigInt",
  Date: "toDate",
  URL: "toUrl",
  Uint8Array: "toBytes",
  "Temporal.Instant": "toTemporal",
  "Temporal.ZonedDateTime": "toTemporal",
  "Temporal.PlainDate": "toTemporal",
  "Temporal.PlainTime": "toTemporal",
  "Temporal.PlainDateTime": "toTemporal",
  "Temporal.Duration": "toTemporal",
};

/** The name of the type that a form checks for, if it has no parts that JSON could lack. */
export function typeNameOf(form: Form): string | undefined {
  if (form.kind === "primitive") return form.type;
  if (form.kind === "literal") return typeof form.values[0];
  if (form.kind !== "instance" && form.kind !== "collection") return undefined;
  return typeof form.of === "string" ? form.of : form.of.name;
}

/** Whether parsing makes such a value under `--json`. */
export function isMadeFromJson(form: Form): boolean {
  return form.kind === "collection" ||
    (form.kind !== "instance" || typeof form.of === "string") &&
      Object.hasOwn(FROM_JSON, typeNameOf(form) ?? "");
}

/** The shapes that have such a value at any depth. A user's own description may have one too. */
export function convertingShapes(shapes: Set<Shape>): Set<Shape> {
  const parents = new Map<Shape, Shape[]>();
  for (const shape of shapes) {
    for (const part of partsOf(shape)) addTo(parents, part, shape);
  }
  return spread(
    [...shapes].filter(({ form }) =>
      form.kind === "standIn" || isMadeFromJson(form)
    ),
    (shape) => parents.get(shape) ?? [],
  );
}
