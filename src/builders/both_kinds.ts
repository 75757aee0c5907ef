// The intersection of two built-in nodes that check their value themselves, as one node.
import { passesPrimitive } from "../guard/primitive_checks.ts";
import { makeFields } from "../kinds/fields.ts";
import type {
  AnyForm,
  ArrayForm,
  ObjectForm,
  RecordForm,
  TupleForm,
} from "../kinds/nodes.ts";
import { asObject, describes } from "../kinds/objects.ts";
import { flagsOfBoth, isLeafForm } from "../kinds/wrappers.ts";
import type { Rule } from "../types/rule.ts";
import { listOf } from "../values.ts";
import { isPresenceRule, presenceRules, shielded } from "./record_fields.ts";

/** Makes the intersection of two parts. `isMember` says that one is a member of a union. */
export type Both = (a: object, b: object, isMember?: boolean) => object;

/** No value passes it. */
const NOTHING: AnyForm = { type: "literal", values: [] };

const asFields: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** A `rest` as a field that may be absent. It is made once, so that recursion ends. */
function asField(rest: object): object {
  if (!asFields.has(rest)) {
    asFields.set(rest, { type: "lazy", get: () => rest, optional: true });
  }
  return asFields.get(rest)!;
}

/** What an object asks of the value at a key, if it describes that key. */
function fieldAt(node: ObjectForm, name: string): object | undefined {
  if (Object.hasOwn(node.fields, name)) return node.fields[name];
  return describes(node, name) ? asField(node.rest!) : undefined;
}

function bothObjects(
  first: ObjectForm | RecordForm,
  second: ObjectForm | RecordForm,
  both: Both,
): AnyForm {
  const [a, b] = [asObject(first), asObject(second)];
  const either = (one?: object, other?: object): object | undefined =>
    one && other ? both(one, other) : one ?? other;
  const rest = either(a.rest, b.rest);
  const keys = either(a.keys, b.keys);
  if (first.type === "record" && second.type === "record") {
    return { type: "record", values: rest!, keys };
  }
  const fields = makeFields(
    [...Object.keys(a.fields), ...Object.keys(b.fields)],
    [a.fields, b.fields],
    (name) => either(fieldAt(a, name), fieldAt(b, name))!,
  );
  return { type: "object", fields, rest, keys, exact: a.exact || b.exact };
}

function asTuple(node: ArrayForm | TupleForm): TupleForm {
  return node.type === "tuple"
    ? node
    : { type: "tuple", items: [], rest: node.items };
}

function bothLists(
  first: ArrayForm | TupleForm,
  second: ArrayForm | TupleForm,
  both: Both,
): AnyForm {
  if (first.type === "array" && second.type === "array") {
    return { type: "array", items: both(first.items, second.items) };
  }
  const [a, b] = [asTuple(first), asTuple(second)];
  const items = [];
  for (let i = 0; i < Math.max(a.items.length, b.items.length); i++) {
    const [mine, theirs] = [a.items[i] ?? a.rest, b.items[i] ?? b.rest];
    if (!mine || !theirs) break;
    items.push(both(mine, theirs));
  }
  const required = Math.max(
    a.required ?? a.items.length,
    b.required ?? b.items.length,
  );
  const rest = a.rest && b.rest && both(a.rest, b.rest);
  return required > items.length
    ? NOTHING
    : { type: "tuple", items, required, rest };
}

function isKeyed(node: AnyForm): node is ObjectForm | RecordForm {
  return node.type === "object" || node.type === "record";
}

function isList(node: AnyForm): node is ArrayForm | TupleForm {
  return node.type === "array" || node.type === "tuple";
}

/** Whether `node` asks for the class of `base`, or for one that derives from it. */
function derives(node: AnyForm, base: AnyForm): boolean {
  return node.type === "instance" && base.type === "instance" &&
    (node.of === base.of ||
      Object.prototype.isPrototypeOf.call(base.of, node.of));
}

/** The keys that two nodes have in common because of their kinds. */
function bothKinds(a: AnyForm, b: AnyForm, both: Both): AnyForm {
  if (a.type === "unknown") return b;
  if (b.type === "unknown") return a;
  if (isKeyed(a) && isKeyed(b)) return bothObjects(a, b, both);
  if (isList(a) && isList(b)) return bothLists(a, b, both);
  const [list, other] = a.type === "literal" ? [a, b] : [b, a];
  if (list.type === "literal") {
    const values = list.values.filter((value) =>
      isLeafForm(other) && passesPrimitive(value, other)
    );
    return { type: "literal", values };
  }
  if (derives(a, b)) return a;
  if (derives(b, a)) return b;
  if ([a, b].every(({ type }) => type === "instance" || type === "object")) {
    throw new TypeError(
      "Cannot make intersection of a class and another class or an object",
    );
  }
  return a.type === b.type ? a : NOTHING;
}

/** The rules of both nodes, and then those that their other keys ask for. */
function bothRules(a: AnyForm, b: AnyForm): Rule<unknown>[] {
  const rules = [...new Set([...listOf(a.valid), ...listOf(b.valid)])];
  if (!isKeyed(a) || !isKeyed(b)) return rules;
  const [first, second] = [asObject(a), asObject(b)];
  const added = presenceRules(first, second).concat(
    presenceRules(second, first),
  );
  const all = [...rules, ...added];
  const presence = all.filter(isPresenceRule);
  return all.map((rule) => shielded(rule, presence));
}

/** The node for what passes two others. The converters, rules and default of both act in it. */
export function bothNodes(a: AnyForm, b: AnyForm, both: Both): AnyForm {
  const flags = flagsOfBoth([a, b]);
  const kind = bothKinds(a, b, both);
  return {
    ...kind.type === "null" && !flags.nullable ? NOTHING : kind,
    ...flags,
    valid: bothRules(a, b),
    convert: [...new Set([...listOf(a.convert), ...listOf(b.convert)])],
    default: a.default === undefined ? b.default : a.default,
    message: a.message ?? b.message,
    meta: a.meta && b.meta ? { ...a.meta, ...b.meta } : a.meta ?? b.meta,
  };
}
