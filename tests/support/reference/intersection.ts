// What passes two specs.
import { is } from "./guard.ts";
import { isLeafValue, type Loose, reach, type Spec, takes } from "./spec.ts";

const NOTHING = { kind: "literal", values: [] };

/** Whether a spec has to get the value as it came, with no regard to the other side. */
const standsAlone = (spec: Spec) =>
  reach(spec, "input").some(({ kind, last }) =>
    last ||
    ["transform", "fallback", "map", "set", "sides", "check"].includes(kind)
  );

const isChoice = ({ kind }: Spec) => kind === "union" || kind === "lazy";

const either = (a?: Spec, b?: Spec) => a && b ? intersection(a, b) : a ?? b;

function bothObjects(a: Spec, b: Spec): Spec {
  const at = ({ fields, rest, keys }: Spec, key: string) =>
    fields[key] ??
      (rest && (!keys || is(keys, key))
        ? { kind: "lazy", get: () => rest, optional: true }
        : undefined);
  const names = Object.keys({ ...a.fields, ...b.fields });
  return {
    kind: "object",
    fields: Object.fromEntries(
      names.map((key) => [key, either(at(a, key), at(b, key))]),
    ),
    rest: either(a.rest, b.rest),
    keys: either(a.keys, b.keys),
    exact: a.exact || b.exact,
    // A key that is there has to pass a record, even if the other side's field is optional.
    alsoBy: [
      ...a.alsoBy ?? [],
      ...b.alsoBy ?? [],
      ...[a, b].flatMap((one) =>
        names.filter((key) => !one.fields[key] && at(one, key))
          .map((key) => [key, one.rest])
      ),
    ],
    isRecord: a.isRecord && b.isRecord,
  };
}

function bothLists(a: Spec, b: Spec): Spec {
  const length = Math.max(a.items.length, b.items.length);
  const pairs = Array.from(
    { length },
    (_, i) => [a, b].map(({ items, rest }) => items[i] ?? rest),
  );
  if (!pairs.flat().every(Boolean)) return NOTHING;
  return {
    kind: "list",
    items: pairs.map(([one, other]) => intersection(one, other)),
    rest: a.rest && b.rest && intersection(a.rest, b.rest),
  };
}

function bothKinds(a: Spec, b: Spec): Spec {
  if (a.kind === "unknown") return b;
  if (b.kind === "unknown") return a;
  if (a.kind === "literal" || b.kind === "literal") {
    const [list, other] = a.kind === "literal" ? [a, b] : [b, a];
    const values = list.values.filter((one: Loose) => isLeafValue(other, one));
    return { kind: "literal", values };
  }
  if (a.kind !== b.kind) return NOTHING;
  if (a.kind === "object") return bothObjects(a, b);
  return a.kind === "list" ? bothLists(a, b) : a;
}

const takesNull = (spec: Spec) =>
  takes(spec, "nullable") || spec.kind === "unknown";

function bothChoices(a: Spec, b: Spec): Spec {
  if (standsAlone(a) || standsAlone(b)) return { kind: "sides", of: [a, b] };
  const [choice, other] = isChoice(a) ? [a, b] : [b, a];
  const pair = (one: Spec) =>
    choice === a ? intersection(one, b) : intersection(a, one);
  return {
    ...choice,
    ...choice.kind === "union"
      ? { of: [...new Set<Spec>(choice.of)].map(pair) }
      : { get: () => pair(choice.get()) },
    optional: choice.optional && takes(other, "optional"),
    nullable: choice.nullable && takesNull(other),
  };
}

/** At one place, the converters and the default of both sides act, and then both check. */
export function intersection(a: Spec, b: Spec): Spec {
  if (a === b) return a;
  if ([a, b].some((one) => isChoice(one) || standsAlone(one))) {
    return { kind: "lazy", get: () => bothChoices(a, b) };
  }
  return {
    ...bothKinds(a, b),
    optional: a.optional && b.optional,
    nullable: a.nullable && takesNull(b) || b.nullable && takesNull(a),
    rules: [...a.rules ?? [], ...b.rules ?? []],
    converters: [...new Set([...a.converters ?? [], ...b.converters ?? []])],
    default: a.default === undefined ? b.default : a.default,
  };
}
