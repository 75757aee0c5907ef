// Written by tiny-validator precompile ./built.ts
// Do not edit it: change the source, and run that command again.
// deno-fmt-ignore-file
// deno-lint-ignore-file
import { conversionOf, defaultValue, partOf, pick, precompiled, rebuild } from "@scope/tiny-validator/precompiled";
import { event as eventSource } from "./built.ts";

const isObjectEvent_4 = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

const ruleEvent_5 = /* @__PURE__ */ partOf(eventSource, ["fields","title","valid",0]);

const ruleEvent_6 = /* @__PURE__ */ partOf(eventSource, ["fields","when","valid",0]);

const classEvent_7 = Date;

const namesEvent_12 = ["title","when","tags","notes","sizes"];

const conversionEvent_16 = /* @__PURE__ */ conversionOf(/* @__PURE__ */ partOf(eventSource, ["fields","notes"]), { unknownKeys: "strip", maxIssues: 100 });

const isPlainEvent_17 = (value) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const namesEvent_19 = ["unit"];

const converterEvent_21 = /* @__PURE__ */ partOf(eventSource, ["fields","title","convert",0]);

const converterEvent_22 = /* @__PURE__ */ partOf(eventSource, ["fields","when","convert",0]);

const defaultEvent_23 = /* @__PURE__ */ partOf(eventSource, ["fields","tags","default"]);

const checkEvent_1 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return false;
  let field;
  field = value.title;
  if (!(typeof field === "string" && ruleEvent_5(field) === true)) return false;
  field = value.when;
  if (!(field instanceof classEvent_7 && ruleEvent_6(field) === true)) return false;
  if (!(checkEventTags_8(value.tags))) return false;
  if (!(checkEventNotes_9(value.notes))) return false;
  if (!(checkEventSizes_10(value.sizes))) return false;
  return true;
};

const stripEvent_2 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return false;
  let changed = false;
  let field0, field1, field2, field3, field4, result;
  field0 = value.title;
  if (!(typeof field0 === "string" && ruleEvent_5(field0) === true)) return false;
  field1 = value.when;
  if (!(field1 instanceof classEvent_7 && ruleEvent_6(field1) === true)) return false;
  field2 = value.tags;
  if (!(checkEventTags_8(field2))) return false;
  field3 = value.notes;
  if (!(checkEventNotes_9(field3))) return false;
  field4 = value.sizes;
  result = stripEventSizes_11(field4);
  if (result !== true) {
    if (result === false) return false;
    field4 = result;
    changed = true;
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "title" || key === "when" || key === "tags" || key === "notes" || key === "sizes")) continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "title": field0, "when": field1, "tags": field2, "notes": field3, "sizes": field4 };
};

const convertEvent_3 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return value;
  let before, changed = false;
  before = value.title;
  const field0 = convertEventTitle_13(before);
  if (field0 !== before) changed = true;
  before = value.when;
  const field1 = convertEventWhen_14(before);
  if (field1 !== before) changed = true;
  before = value.tags;
  const field2 = convertEventTags_15(before);
  if (field2 !== before) changed = true;
  before = value.notes;
  const field3 = conversionEvent_16(before);
  if (field3 !== before) changed = true;
  const field4 = value.sizes;
  if (!changed) return value;
  let isOdd = field0 === undefined || field1 === undefined || field2 === undefined || field3 === undefined || field4 === undefined;
  for (const key in value) {
    if ((key === "title" || key === "when" || key === "tags" || key === "notes" || key === "sizes")) continue;
    isOdd = true;
    break;
  }
  if (isOdd) return rebuild(value, namesEvent_12, [field0, field1, field2, field3, field4]);
  return { "title": field0, "when": field1, "tags": field2, "notes": field3, "sizes": field4 };
};

const checkEventTags_8 = (value) => {
  if (!(Array.isArray(value))) return false;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(typeof value[index] === "string")) return false;
  }
  return true;
};

const checkEventNotes_9 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainEvent_17(value))) return false;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (!(typeof value[key] === "string")) return false;
  }
  return true;
};

const checkEventSizes_10 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return false;
  if (!(typeof value.unit === "string")) return false;
  for (const key in value) {
    if (key === "unit") continue;
    if (!Object.hasOwn(value, key)) continue;
    if (!(checkEventSizes_18(value[key]))) return false;
  }
  return true;
};

const stripEventSizes_11 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return false;
  let result, copy;
  if (!(typeof value.unit === "string")) return false;
  for (const key in value) {
    if (key === "unit") continue;
    if (!Object.hasOwn(value, key)) continue;
    result = stripEventSizes_20(value[key]);
    if (result !== true) {
      if (result === false) return false;
      copy ??= pick(value, namesEvent_19.concat(Object.keys(value)));
      copy[key] = result;
    }
  }
  return copy ?? true;
};

const convertEventTitle_13 = (value) => {
  if (value !== undefined) value = converterEvent_21(value);
  return value;
};

const convertEventWhen_14 = (value) => {
  if (value !== undefined) value = converterEvent_22(value);
  return value;
};

const convertEventTags_15 = (value) => {
  if (value === undefined) value = defaultValue(defaultEvent_23);
  return value;
};

const checkEventSizes_18 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return false;
  if (!(Number.isFinite(value.value))) return false;
  return true;
};

const stripEventSizes_20 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent_4(value))) return false;
  let changed = false;
  let field0;
  field0 = value.value;
  if (!(Number.isFinite(field0))) return false;
  if (!changed) {
    for (const key in value) {
      if (key === "value") continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "value": field0 };
};

const checkEvent_0 = (value) => {
  return checkEvent_1(value);
};

let trailEvent_0;

const stripEvent_0 = (value) => {
  if (trailEvent_0) trailEvent_0 = undefined;
  return stripEvent_2(value);
};

const takeTrailEvent_0 = () => {
  const taken = trailEvent_0;
  trailEvent_0 = undefined;
  return taken;
};

const convertEvent_0 = (value) => {
  return convertEvent_3(value);
};

export function isEvent(input) {
  return checkEvent_0(input);
}

export const eventSchema = /* @__PURE__ */ precompiled(
  () => eventSource,
  { is: checkEvent_0, check: stripEvent_0, takeTrail: takeTrailEvent_0, convert: convertEvent_0 },
  { unknownKeys: "strip", maxIssues: 100 },
);
