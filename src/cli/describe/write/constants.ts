// Decides which shapes get a constant.
import { heightsOf } from "../../../plan/heights.ts";
import { partsOf, type Shape, type Use, usesIn } from "../read/shape.ts";
import { type Group, isShared } from "./inherited.ts";
import type { TypeTexts } from "./type_texts.ts";

/** A list of more values than this is worth a name, if it is used twice. */
const MAX_REPEATED_VALUES = 5;

/** The compiler proves at most so many levels at once. */
const LEVELS_IN_ONE = 6;

/** A constant is proven against its own type, or else as a part of those that use it. */
export type Constants = Map<Shape, "proven" | "part" | "recursive">;

function hasParts({ form }: Shape): boolean {
  if (form.kind === "object") return form.fields.size > 0;
  if (form.kind === "literal") return form.values.length > MAX_REPEATED_VALUES;
  return usesIn(form).length > 0;
}

/** Such a shape is shorter to write again than to name. */
export function isSlight(shape: Shape): boolean {
  const isWrapper = ["array", "record", "union"].includes(shape.form.kind);
  const parts = partsOf(shape);
  return !hasParts(shape) ||
    isWrapper && parts.length <= 2 && !parts.some(hasParts);
}

/** `U[]` reads better than any name that could be made up for it. */
function isPlainList({ form, members }: Shape): boolean {
  const alias = members[0]?.aliasSymbol?.name ?? "Record";
  return ["array", "record"].includes(form.kind) && alias === "Record";
}

/** The shapes that would be written more than once, and a use of each of the others. */
function countUses(
  roots: Use[],
  shapes: Set<Shape>,
  groups: Map<Shape, Group[]>,
): [shared: Set<Shape>, once: Map<Shape, Use>] {
  const uses = new Set(roots);
  const once = new Map<Shape, Use>();
  const shared = new Set<Shape>();
  for (const shape of shapes) {
    const spread = (groups.get(shape) ?? []).filter(isShared)
      .flatMap(({ fields }) => fields);
    const names = new Set(spread.map(([name]) => name));
    for (const [, use] of spread) uses.add(use);
    for (const use of usesIn(shape.form)) {
      // A case with two tags is one use, written twice.
      if (use.parent?.form.kind === "variant" && uses.has(use)) {
        shared.add(use.shape);
      }
      if (!use.symbol || !names.has(use.symbol.name)) uses.add(use);
    }
  }
  for (const use of uses) {
    if (once.has(use.shape)) shared.add(use.shape);
    else once.set(use.shape, use);
  }
  // What is written out twice uses its parts twice.
  for (const shape of shared) {
    if (isPlainList(shape)) partsOf(shape).forEach((part) => shared.add(part));
  }
  return [shared, once];
}

export function chooseConstants(
  roots: Use[],
  shapes: Set<Shape>,
  groups: Map<Shape, Group[]>,
  texts: TypeTexts,
  proven: Set<Shape>,
): Constants {
  const [shared, once] = countUses(roots, shapes, groups);
  const isWorthNaming = (shape: Shape): boolean =>
    !isSlight(shape) && !isPlainList(shape);
  const unproven = (shape: Shape): Shape[] =>
    partsOf(shape).filter((part) => !proven.has(part));
  const measure = (): Map<Shape, number> => heightsOf([...shapes], unproven);

  for (const shape of shapes) {
    const { parent, optional, nullable } = once.get(shape)!;
    // With a flag a name would take a lazy node, and as a case it would repeat the tag.
    const readsBetter = shared.has(shape) ||
      !optional && !nullable && parent?.form.kind !== "variant";
    if (texts.isImported(shape) && isWorthNaming(shape) && readsBetter) {
      proven.add(shape);
    }
  }

  // A cycle needs a constant with a type. The best places for one are tried first.
  for (
    const suits of [
      (shape: Shape) => shared.has(shape) && isWorthNaming(shape),
      (shape: Shape) => shared.has(shape),
      () => true,
    ]
  ) {
    for (const [shape, height] of measure()) {
      if (height === Infinity && texts.has(shape) && suits(shape)) {
        proven.add(shape);
      }
    }
  }

  // What is left of the cycles has no type to name, and is cut at its objects and lists.
  const recursive = new Set<Shape>();
  for (const [shape, height] of measure()) {
    const isChoice = ["union", "variant"].includes(shape.form.kind);
    if (height === Infinity && !isChoice && !proven.has(shape)) {
      recursive.add(shape);
    }
  }

  const levels = new Map<Shape, number>();
  for (const shape of measure().keys()) {
    const level = unproven(shape).reduce((most, part) =>
      Math.max(most, levels.get(part) ?? 0), 0) + 1;
    const limit = isPlainList(shape) ? LEVELS_IN_ONE + 1 : LEVELS_IN_ONE;
    if (level >= limit && texts.has(shape)) {
      proven.add(shape);
    }
    levels.set(shape, level);
  }

  const constants: Constants = new Map();
  for (const shape of shared) {
    if (isWorthNaming(shape)) constants.set(shape, "part");
  }
  for (const shape of recursive) constants.set(shape, "recursive");
  for (const shape of proven) constants.set(shape, "proven");
  return constants;
}
