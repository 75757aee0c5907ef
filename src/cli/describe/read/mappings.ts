// A field of a mapped type has the declaration and the comment of the one it was made from.
import type { Compilation } from "../load/compilation.ts";
import type { Node, Symbol } from "../load/typescript_api.ts";
import { isOptional } from "./intersections.ts";

/** The mapped types that have made a field, the outermost first. */
function mappingsOf(field: Symbol): Node[] {
  const mappings = [];
  for (
    let at = field.links;
    at;
    at = (at.syntheticOrigin ?? at.target)?.links
  ) {
    if (at.mappedType) mappings.push(at.mappedType.declaration);
  }
  return mappings;
}

/** The type that a mapping has given a field, if that does not come of the field's own. */
export function replacementOf(field: Symbol): Node | undefined {
  return mappingsOf(field).find(({ type, typeParameter }) =>
    !type?.getText().split(/[^\w$]+/).includes(typeParameter!.name!.getText())
  )?.type;
}

/** Whether `Partial` or its like has made a field optional, so that absent means unchanged. */
export function isPartial(compilation: Compilation, field: Symbol): boolean {
  return isOptional(compilation, field) &&
    mappingsOf(field).some(({ questionToken }) =>
      questionToken &&
      questionToken.kind !== compilation.ts.SyntaxKind.MinusToken
    );
}
