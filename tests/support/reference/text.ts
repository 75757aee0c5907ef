// What `fromText` means for a source without blanks, booleans or nested names: the same
// spec, with converters that read text.
import { mapInner, mapValues } from "./builders.ts";
import {
  decidersOf,
  fills,
  innerOf,
  isLeafValue,
  isPlain,
  type Loose,
  type Spec,
  takes,
} from "./spec.ts";

const isGroup = (spec: Spec): boolean => {
  const inner = decidersOf(spec);
  return inner.length ? inner.every(isGroup) : spec.kind === "object";
};

function readerOf(spec: Spec, inList: boolean) {
  return (value: Loose) => {
    const isList = spec.kind === "list" || spec.kind === "set";
    if (isList && isPlain(value) && !Object.keys(value).length) return [];
    if (typeof value !== "string" || isLeafValue(spec, value)) return value;
    if (isList) return inList ? value : [value];
    if (spec.kind === "object") return value;
    const isDay = /^\d{4}-\d\d-\d\d$/.test(value);
    const reading = isDay ? new Date(value) : Number(value);
    return isLeafValue(spec, reading) ? reading : value;
  };
}

/** A required group that was not sent counts as `{}`. */
function fieldForText(spec: Spec): Spec {
  const isImplied = isGroup(spec) && !takes(spec, "optional") && !fills(spec);
  return { ...forText(spec), ...isImplied && { default: {} } };
}

const known = [new WeakMap(), new WeakMap()];

/** One spec stays one, since a union that lists it twice has a single member. */
export function forText(spec: Spec, inList = false): Spec {
  const specs = known[Number(inList)];
  if (!specs.has(spec)) specs.set(spec, withReaders(spec, inList));
  return specs.get(spec);
}

function withReaders(spec: Spec, inList: boolean): Spec {
  if (innerOf(spec, "input").length) {
    return mapInner(spec, "input", (one: Spec) => forText(one, inList));
  }
  if (spec.kind === "unknown") return spec;
  const made = {
    ...spec,
    json: true,
    converters: [...spec.converters ?? [], readerOf(spec, inList)],
  };
  // The parts are worked out when they are reached, since a spec may be recursive.
  const later = (make: () => Spec) => ({ kind: "lazy", get: make });
  const item = (one: Spec) => later(() => forText(one, true));
  if (spec.kind === "object") {
    const field = (one: Spec) => later(() => fieldForText(one));
    made.fields = mapValues(spec.fields, field);
    made.rest = spec.rest && field(spec.rest);
  } else if (spec.kind === "list") {
    made.items = spec.items.map(item);
    made.rest = spec.rest && item(spec.rest);
    made.last = spec.last?.map(item);
  } else if (spec.kind === "set") made.values = item(spec.values);
  else if (spec.kind === "map") made.values = later(() => forText(spec.values));
  return made;
}
