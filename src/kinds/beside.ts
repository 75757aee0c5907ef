// Each side of an intersection gets the whole value. It must neither refuse nor keep the
// keys that only the other side describes, so its objects get fields that drop those.
import type { Side } from "../types/infer.ts";
import { joinFields } from "./fields.ts";
import {
  type AnyForm,
  nodeOf,
  type ObjectForm,
  type RecordForm,
} from "./nodes.ts";
import { asObject, describes } from "./objects.ts";
import { isWrapper, mapWrapped, reachedFrom } from "./wrappers.ts";

/** A field that takes any value, and is left out of the data. */
const DROPPED = { type: "unknown", optional: true, convert: () => undefined };

function reachedOnBothSides(description: object): AnyForm[] {
  return [
    ...reachedFrom(description, "input"),
    ...reachedFrom(description, "output"),
  ];
}

function tagKeysOf(nodes: AnyForm[]): string[] {
  return nodes.flatMap((node) => node.type === "variant" ? node.key : []);
}

/**
 * Changes each object or record that gets a description's value, on the way in or out.
 * `tags` are the keys of the variants that it is a case of.
 */
function mapObjects(
  description: object,
  change: (node: ObjectForm | RecordForm, tags: string[]) => object,
): object {
  const byTags: Record<string, Map<object, object>> = {};
  return function visit(one: object, tags: string[]): object {
    const node = nodeOf(one);
    if (node.type === "object" || node.type === "record") {
      return change(node, tags);
    }
    if (!isWrapper(node)) return one;
    const made = byTags[JSON.stringify(tags)] ??= new Map();
    if (!made.has(one)) {
      const sides: Side[] = node.type === "transform"
        ? ["input", "output"]
        : ["input"];
      const innerTags = [...new Set([...tags, ...tagKeysOf([node])])];
      const visitInner = (inner: object): object => visit(inner, innerTags);
      made.set(
        one,
        sides.reduce((all, side) => mapWrapped(all, side, visitInner), node),
      );
    }
    return made.get(one)!;
  }(description, []);
}

/** A description that leaves to `other` the keys which only that describes. */
export function beside(
  description: object,
  other: object,
  unknownKeys: string,
): object {
  const theirs = reachedOnBothSides(other);
  const names = theirs
    .flatMap((node) => "fields" in node ? Object.keys(node.fields) : [])
    .concat(tagKeysOf(theirs));
  const describesAll = theirs.some((node) =>
    node.type === "record" || node.type === "signatures" ||
    node.type === "object" && node.rest
  );
  return mapObjects(description, (node, tags) => {
    const object = asObject(node);
    const stripsThem = unknownKeys === "strip" && !object.exact && !object.rest;
    const dropped = names.filter((name) =>
      !tags.includes(name) && !describes(object, name)
    );
    if (stripsThem || object.rest && !dropped.length) return node;
    return {
      ...object,
      fields: joinFields(
        object.fields,
        Object.fromEntries(dropped.map((name) => [name, DROPPED])),
      ),
      rest: object.rest ?? (describesAll ? DROPPED : undefined),
    };
  });
}
