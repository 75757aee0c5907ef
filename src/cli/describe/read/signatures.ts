// Index signatures.
import type { IndexInfo, Type } from "../load/typescript_api.ts";
import { baseOf } from "./intersections.ts";
import { templateOf } from "./primitives.ts";
import type { Reader } from "./reader.ts";
import { type Form, type Shape, type Use, useOfForm } from "./shape.ts";

function isString({ compilation }: Reader, type: Type): boolean {
  const { flags } = baseOf(compilation, type).type;
  return (flags & compilation.ts.TypeFlags.String) !== 0;
}

function useValues(reader: Reader, parent: Shape, signature: IndexInfo): Use {
  const key = reader.compilation.checker.typeToString(signature.keyType);
  const isSpelt = /^(string|number|`([^$`\\]|\$\{(string|number)\})*`)$/.test(
    key,
  );
  return reader.use(signature.type, {
    parent,
    label: `[${key}]`,
    key: key === "string" || key === "number" ? key : undefined,
    select: (text) => `${text}[${isSpelt ? key : `keyof ${text}`}]`,
    written: reader.writtenTypes.valuesOf(parent.written, signature),
  });
}

/** The description of a record's keys, unless any string is one. */
function readKeys(
  reader: Reader,
  parent: Shape,
  signatures: IndexInfo[],
): Use | undefined {
  const { String, Number } = reader.compilation.ts.TypeFlags;
  const place = { parent, label: " (its keys)" };
  const whole = signatures.find(({ keyType }) => keyType.flags & String);
  const members = (whole ? [whole] : signatures).map((signature) => {
    const { keyType } = signature;
    // A number is a string once it is a key.
    if (!(keyType.flags & Number)) {
      const written = reader.writtenTypes.keysOf(parent.written, signature);
      return reader.use(keyType, { ...place, written });
    }
    return useOfForm(
      { kind: "patterns", patterns: [{ parts: ["Number"] }] },
      place,
    );
  });
  if (whole && !members[0].shape.written.length) return undefined;
  return members.length > 1
    ? useOfForm({ kind: "union", members }, place)
    : members[0];
}

/** The form of an object that has index signatures, besides these fields. */
export function readSignatures(
  reader: Reader,
  parent: Shape,
  fields: Map<string, Use>,
  signatures: IndexInfo[],
): Form {
  const values = signatures.map((one) => useValues(reader, parent, one));
  const [rest] = values;
  const isAlike = values.every(({ shape, optional, nullable }) =>
    shape === rest.shape && optional === rest.optional &&
    nullable === rest.nullable
  );
  if (isAlike) {
    return fields.size ? { kind: "object", fields, rest } : {
      kind: "record",
      keys: readKeys(reader, parent, signatures),
      values: rest,
    };
  }
  const templates = signatures.map(({ keyType }) =>
    templateOf(reader.compilation, keyType)
  );
  if (templates.some(([, isExact]) => !isExact)) {
    return {
      kind: "problem",
      what: "index signatures whose keys no check can tell apart",
    };
  }
  const others = signatures.map(({ keyType }, i) => ({
    template: isString(reader, keyType) ? undefined : templates[i][0],
    values: values[i],
  }));
  return { kind: "signatures", fields, others };
}
