// Nothing may tell a member of a union from another, while a part further down can be
// told from all that the members have at that place.
import { literal } from "../../code.ts";
import type { Compilation } from "../load/compilation.ts";
import type { Type } from "../load/typescript_api.ts";
import { isPrimitive } from "../read/intersections.ts";
import { selectorFor } from "../read/selectors.ts";
import { type Select, type Shape, type Use, usesIn } from "../read/shape.ts";
import { split } from "../read/members.ts";

type Key = NonNullable<Use["key"]>;

/** Some types among which a shape's members are, and how to say them all. */
interface Superset {
  types: Type[];
  select: Select;
}

/** As `Below` in `described/select.ts`, but that it may find more. */
function typesAt(compilation: Compilation, types: Type[], key: Key): Type[] {
  const { checker } = compilation;
  const found = types.filter((type) => !isPrimitive(compilation, type)).flatMap(
    (type) => {
      const field = typeof key === "object" &&
        checker.getPropertyOfType(type, key.name);
      return field
        ? checker.getTypeOfSymbol(field)
        : checker.getIndexInfosOfType(type).map((signature) => signature.type);
    },
  );
  return [
    ...new Set(found.flatMap((type) => split(compilation, type).members)),
  ];
}

function stepDown(
  compilation: Compilation,
  above: Superset,
  { key, label, symbol }: Use,
): Superset | undefined {
  if (!label) return above;
  // The key of a field such as `200` may be a number, which every array has too.
  if (!key || symbol && /^\d/.test(symbol.name)) return undefined;
  const { Any, Unknown } = compilation.ts.TypeFlags;
  const types = typesAt(compilation, above.types, key);
  if (types.some(({ flags }) => flags & (Any | Unknown))) return undefined;
  const text = typeof key === "string" ? key : literal(key.name);
  const select: Select = (whole, name) =>
    `${name("Possible")}<${name("Below")}<${
      above.select(whole, name)
    }, ${text}>>`;
  return { types, select };
}

/** For the nearest shapes below `start` that have no name, ways to select them from its type. */
export function findIndirectSelectors(
  compilation: Compilation,
  start: Shape,
  isNamed: (shape: Shape) => boolean,
): Map<Shape, Select> {
  const indirect = new Map<Shape, Select>();
  const supersets = new Map<Shape, Superset>();
  supersets.set(start, { types: start.members, select: (whole) => whole });
  for (const [parent, above] of supersets) {
    for (const use of usesIn(parent.form)) {
      const { shape } = use;
      const { members, form } = shape;
      if (isNamed(shape) || supersets.has(shape) || indirect.has(shape)) {
        continue;
      }
      const found = members.length > 0 && usesIn(form).length > 0 &&
        stepDown(compilation, above, use);
      if (!found || !members.every((type) => found.types.includes(type))) {
        continue;
      }
      const narrow = selectorFor(compilation, found.types, members);
      if (narrow) {
        indirect.set(
          shape,
          (whole, name) => narrow(found.select(whole, name)!, name),
        );
      } else supersets.set(shape, found);
    }
  }
  return indirect;
}
