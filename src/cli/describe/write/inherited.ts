// Fields that many objects have from one declaration are written once, and spread.
import type { Compilation } from "../load/compilation.ts";
import { numbering } from "../../../numbering.ts";
import { isPartial } from "../read/mappings.ts";
import { type Shape, type Use, usesIn } from "../read/shape.ts";

/** A group gets a name if that saves about so many lines. */
const MIN_SAVED = 8;

export type Field = [name: string, use: Use];

/** Fields in a row that have one declaration around them. */
export interface Group {
  /** The name of that declaration, if it has one. */
  hint: string | undefined;
  fields: Field[];
  /** How many objects have them. */
  count: number;
}

export function isShared({ fields, count }: Group): boolean {
  const lines = fields.reduce(
    (sum, [, { shape }]) => sum + (usesIn(shape.form).length ? 2 : 1),
    0,
  );
  return (lines - 1) * (count - 1) >= MIN_SAVED;
}

/** The fields of each object, in groups. Equal groups are one. */
export function groupFields(
  compilation: Compilation,
  shapes: Iterable<Shape>,
): Map<Shape, Group[]> {
  const idOf = numbering();
  const keyOf = (
    [name, { shape, optional, nullable, symbol }]: Field,
  ): unknown[] => [
    ...[name, shape, ...symbol!.declarations ?? []].map(idOf),
    optional,
    nullable,
    isPartial(compilation, symbol!),
  ];
  const ownerOf = ([, { symbol }]: Field) => symbol!.declarations?.[0]?.parent;

  const groups = new Map<string, Group>();
  function groupOf(fields: Field[]): Group {
    const key = fields.map(keyOf).join(";");
    const owner = ownerOf(fields[0]);
    const hint = (owner?.name ?? owner?.parent?.name)?.getText();
    if (!groups.has(key)) groups.set(key, { hint, fields, count: 0 });
    groups.get(key)!.count++;
    return groups.get(key)!;
  }

  const byShape = new Map<Shape, Group[]>();
  for (const shape of shapes) {
    if (!("fields" in shape.form)) continue;
    const runs: Field[][] = [];
    for (const field of shape.form.fields) {
      const run = runs.at(-1);
      if (run && ownerOf(run[0]) === ownerOf(field)) run.push(field);
      else runs.push([field]);
    }
    byShape.set(shape, runs.map(groupOf));
  }
  return byShape;
}
