// Written by tiny-validator precompile ../third/built.ts
// Do not edit it: change the source, and run tiny-validator update.
// Checksum: 1kuqexr
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
/* eslint-disable */
// biome-ignore-all lint: generated
import { Failure, UnionMatch, addField, addItem, assemble, copyOthers, defaultValue, descriptionOf, failedRules, handled, holdsUndefined, partAt, refusal, startParse, unchanged, withSource } from "@scope/tiny-validator/precompiled";
import { event as eventSource } from "../third/built.ts";

// The description is imported, because something in the field "tags" cannot be copied.
const eventChecked = /* @__PURE__ */ unchanged(eventSource, "event", "1nwyzkb");

const expectedEvent = { text: "an object" };
const ruleEventTitle = /* @__PURE__ */ partAt(eventChecked, ["fields","title","valid",0]);
const ruleEventWhen = /* @__PURE__ */ partAt(eventChecked, ["fields","when","valid",0]);
const classEventWhen = /* @__PURE__ */ partAt(eventChecked, ["fields","when","of"]);
const ruleEventSeats = /* @__PURE__ */ partAt(eventChecked, ["fields","seats","~output",0,"valid",0]);
const converterEventTitle = /* @__PURE__ */ partAt(eventChecked, ["fields","title","convert",0]);
const expectedEvent_2 = { text: "a string" };
const converterEventWhen = /* @__PURE__ */ partAt(eventChecked, ["fields","when","convert",0]);
const expectedEvent_3 = { text: "an instance of Date or text such as 2027-02-28 or 2027-02-28T09:30:00Z", onText: "expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z" };
const expectedEvent_4 = { text: "an array" };
const expectedEvent_5 = { text: "a plain object" };
const expectedEvent_6 = { text: "\"calm\" or \"wild\"" };
const defaultEventTags = /* @__PURE__ */ partAt(eventChecked, ["fields","tags","default"]);
const converterEventNotes = /* @__PURE__ */ partAt(eventChecked, ["fields","notes","values","convert",0]);
const expectedEvent_7 = { text: "a number" };
const nodeEventSeats = /* @__PURE__ */ partAt(eventChecked, ["fields","seats"]);
const nodeEventMood = /* @__PURE__ */ partAt(eventChecked, ["fields","mood"]);
const expectedEvent_8 = { text: "\"calm\" or \"wild\"", code: "invalid_value" };
const ruleEventSeats_2 = /* @__PURE__ */ partAt(eventChecked, ["fields","seats","~input",1,"valid",0]);

const guardEvent = (value) => {
  return checkEvent(value);
};

const parserEvent = (value) => {
  const state = startParse(settingsEvent);
  const data = parseEvent(value, state);
  if (data instanceof Failure) return refusal(data, expectedEvent, 100);
  return { success: true, data };
};

const checkEvent = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return false;
  let part;
  part = value.title;
  if (!(typeof part === "string" && ruleEventTitle(part) === true)) return false;
  part = value.when;
  if (!(part instanceof classEventWhen && ruleEventWhen(part) === true)) return false;
  if (!(checkEventTags(value.tags))) return false;
  if (!(checkEventNotes(value.notes))) return false;
  if (!(checkEventSizes(value.sizes))) return false;
  part = value.seats;
  if (!((part === undefined || Number.isFinite(part) && ruleEventSeats(part) === true))) return false;
  part = value.mood;
  if (!((part === undefined || (part === "calm" || part === "wild")))) return false;
  part = value.host;
  if (!((part === undefined || checkEventHost(part)))) return false;
  return true;
};

const parseEvent = (value, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return new Failure(value);
  let changed = false;
  let failure, result, outcome, given, field0, field1, field2, field3, field4, field5, field6, field7;
  field0 = value.title;
  given = field0;
  if (field0 !== undefined) field0 = handled(converterEventTitle(field0));
  if (field0 !== given && !Object.is(field0, given)) {
    changed = true;
  }
  result = !(typeof field0 === "string") ? new Failure(field0) : (outcome = ruleEventTitle(field0)) !== true ? failedRules(field0, rulesEvent, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "title", result, expectedEvent_2);
  }
  field1 = value.when;
  given = field1;
  if (field1 !== undefined) field1 = handled(converterEventWhen(field1));
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  result = !(field1 instanceof classEventWhen) ? new Failure(field1) : (outcome = ruleEventWhen(field1)) !== true ? failedRules(field1, rulesEvent_2, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "when", result, expectedEvent_3);
  }
  field2 = value.tags;
  if (failure?.count >= state.limit) return failure;
  result = parseEventTags(field2, state);
  if (result !== field2 && !Object.is(result, field2)) {
    if (result instanceof Failure) {
      given = field2;
      field2 = result.value;
      if (field2 !== given && !Object.is(field2, given)) {
        changed = true;
      }
      if ((failure = addField(failure, value, "tags", result, expectedEvent_4)).count >= state.limit) return failure;
    } else {
      field2 = result;
      changed = true;
    }
  }
  field3 = value.notes;
  result = parseEventNotes(field3, state);
  if (result !== field3) {
    if (result instanceof Failure) {
      given = field3;
      field3 = result.value;
      if (field3 !== given) {
        changed = true;
      }
      if ((failure = addField(failure, value, "notes", result, expectedEvent_5)).count >= state.limit) return failure;
    } else {
      field3 = result;
      changed = true;
    }
  }
  field4 = value.sizes;
  result = parseEventSizes(field4, state);
  if (result !== field4) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "sizes", result, expectedEvent)).count >= state.limit) return failure;
    } else {
      field4 = result;
      changed = true;
    }
  }
  field5 = value.seats;
  if (field5 !== undefined) {
    result = parseEventSeats(field5, state);
    if (result !== field5 && !Object.is(result, field5)) {
      if (result instanceof Failure) {
        given = field5;
        field5 = result.value;
        if (field5 !== given && !Object.is(field5, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "seats", result, expectedEvent_2)).count >= state.limit) return failure;
      } else {
        field5 = result;
        changed = true;
      }
    }
  }
  field6 = value.mood;
  result = parseEventMood(field6, state);
  if (result !== field6 && !Object.is(result, field6)) {
    if (result instanceof Failure) {
      given = field6;
      field6 = result.value;
      if (field6 !== given && !Object.is(field6, given)) {
        changed = true;
      }
      if ((failure = addField(failure, value, "mood", result, expectedEvent_6)).count >= state.limit) return failure;
    } else {
      field6 = result;
      changed = true;
    }
  }
  field7 = value.host;
  if (!(field7 === undefined)) {
    result = parseEventHost(field7, state);
    if (result !== field7) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "host", result, expectedEvent)).count >= state.limit) return failure;
      } else {
        field7 = result;
        changed = true;
      }
    }
  }
  if (!changed) {
    changed = lastUnknownEvent !== undefined && lastUnknownEvent in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "title" || key === "when" || key === "tags" || key === "notes" || key === "sizes" || key === "seats" || key === "mood" || key === "host")) continue;
        if (!(key in Object.prototype)) lastUnknownEvent = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  const copy = { "title": field0, "when": field1, "tags": field2, "notes": field3, "sizes": field4 };
  if (field5 !== undefined || holdsUndefined(value, "seats")) copy.seats = field5;
  if (field6 !== undefined || holdsUndefined(value, "mood")) copy.mood = field6;
  if (field7 !== undefined || "host" in value) copy.host = field7;
  return copy;
};

const checkEventTags = (value) => {
  if (!(Array.isArray(value))) return false;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(typeof value[index] === "string")) return false;
  }
  return true;
};

const checkEventNotes = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainEvent(value))) return false;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (!(typeof value[key] === "string")) return false;
  }
  return true;
};

const checkEventSizes = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return false;
  if (!(typeof value.unit === "string")) return false;
  for (const key in value) {
    if (key === "unit") continue;
    if (!Object.hasOwn(value, key)) continue;
    if (!(checkEventSizes_2(value[key]))) return false;
  }
  return true;
};

const checkEventHost = (value) => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkEventHost_4(value);
};

const parseEventTags = (value, state) => {
  let result;
  if (value === undefined) value = defaultValue(defaultEventTags);
  result = parseEventTags_2(value, state);
  return result;
};

const parseEventNotes = (value, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainEvent(value))) return new Failure(value);
  let changed = false;
  let failure, given, changes, field;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    field = value[key];
    given = field;
    if (field !== undefined) field = handled(converterEventNotes(field));
    if (field !== given && !Object.is(field, given)) {
      changed = true;
      (changes ??= new Map()).set(key, field);
    }
    if (!(typeof field === "string")) {
      if (field === undefined && value[key] !== undefined) continue;
      if ((failure = addItem(failure, value, key, field, expectedEvent_2)).count >= state.limit) return failure;
      continue;
    }
    if (field === undefined && value[key] !== undefined) continue;
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return copyOthers({  }, value, namesEvent, changes);
};

const parseEventSizes = (value, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return new Failure(value);
  let changed = false;
  let failure, result, changes, field, field0;
  field0 = value.unit;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "unit", field0, expectedEvent_2);
  }
  for (const key in value) {
    if (key === "unit") continue;
    if (!Object.hasOwn(value, key)) continue;
    field = value[key];
    result = parseEventSizes_2(field, state);
    if (result !== field) {
      if (result instanceof Failure) {
        if ((failure = addItem(failure, value, key, result, expectedEvent)).count >= state.limit) return failure;
        continue;
      } else {
        field = result;
        changed = true;
        (changes ??= new Map()).set(key, field);
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return copyOthers({ "unit": field0 }, value, namesEvent_2, changes);
};

const parseEventSeats = (value, state) => {
  let result;
  if (value === undefined) return value;
  result = parseEventSeats_2(value, state);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseEventMood = (value, state) => {
  let result;
  result = parseEventMood_2(value, state);
  return result;
};

const parseEventHost = (value, state) => {
  let result;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const match = new UnionMatch(value, state, routeEvent);
      for (let member; (member = match.next());) {
        match.take(member.parse(value, state));
      }
      result = match.end(0, routeEvent);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const checkEventSizes_2 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return false;
  if (!(Number.isFinite(value.value))) return false;
  return true;
};

const checkEventHost_2 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return false;
  if (!(typeof value.mail === "string")) return false;
  return true;
};

const checkEventHost_3 = (value) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return false;
  if (!(typeof value.phone === "string")) return false;
  return true;
};

const checkEventHost_4 = (value) => {
  return value.mail !== undefined && checkEventHost_2(value) ||
    value.phone !== undefined && checkEventHost_3(value);
};

const parseEventTags_2 = (value, state) => {
  if (!(Array.isArray(value))) return new Failure(value);
  const length = value.length;
  let failure, item;
  for (let index = 0; index < length; index++) {
    item = value[index];
    if (!(typeof item === "string")) {
      if ((failure = addItem(failure, value, index, item, expectedEvent_2)).count >= state.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseEventSizes_2 = (value, _state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return new Failure(value);
  let changed = false;
  let failure, field0;
  field0 = value.value;
  if (!(Number.isFinite(field0))) {
    failure = addField(failure, value, "value", field0, expectedEvent_7);
  }
  if (!changed) {
    changed = lastUnknownEventSizes !== undefined && lastUnknownEventSizes in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "value") continue;
        if (!(key in Object.prototype)) lastUnknownEventSizes = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "value": field0 };
};

const parseEventSeats_2 = (value, state) => {
  return nodeEventSeats["~kind"].parse(nodeEventSeats, value, partsEvent, state, 0);
};

const parseEventMood_2 = (value, state) => {
  return nodeEventMood["~kind"].parse(nodeEventMood, value, partsEvent_2, state, 0);
};

const parseEventHost_2 = (value, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return new Failure(value);
  state.score += 1;
  let changed = false;
  let failure, field0;
  field0 = value.mail;
  if (!(typeof field0 === "string")) {
    if ((failure = addField(failure, value, "mail", field0, expectedEvent_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownEventHost !== undefined && lastUnknownEventHost in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "mail") continue;
        if (!(key in Object.prototype)) lastUnknownEventHost = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "mail": field0 }, value, namesEvent_3);
};

const parseEventHost_3 = (value, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectEvent(value))) return new Failure(value);
  state.score += 1;
  let changed = false;
  let failure, field0;
  field0 = value.phone;
  if (!(typeof field0 === "string")) {
    if ((failure = addField(failure, value, "phone", field0, expectedEvent_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownEventHost_2 !== undefined && lastUnknownEventHost_2 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "phone") continue;
        if (!(key in Object.prototype)) lastUnknownEventHost_2 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "phone": field0 }, value, namesEvent_4);
};

const parseEventSeats_3 = (value, _state) => {
  let result;
  result = !(typeof value === "string") ? new Failure(value) : value;
  return result;
};

const parseEventSeats_4 = (value, state) => {
  let result, outcome;
  result = !(Number.isFinite(value)) ? new Failure(value) : (outcome = ruleEventSeats_2(value)) !== true ? failedRules(value, rulesEvent_3, 0, outcome, state.limit, state) : value;
  return result;
};

const parseEventMood_3 = (value, _state) => {
  let result;
  if (value === undefined) return value;
  result = !((value === "calm" || value === "wild")) ? new Failure(value) : value;
  return result;
};

const settingsEvent = {"maxIssues":100,"isExact":false};

const isObjectEvent = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

const rulesEvent = [ruleEventTitle];

const rulesEvent_2 = [ruleEventWhen];

const isPlainEvent = (value) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const namesEvent = [];

const namesEvent_2 = ["unit"];

const memberEvent = { parse: parseEventHost_2, admits: (value) => !(typeof value === "object" && value !== null && !Array.isArray(value)) || value.mail !== undefined };

const memberEvent_2 = { parse: parseEventHost_3, admits: (value) => !(typeof value === "object" && value !== null && !Array.isArray(value)) || value.phone !== undefined };

const routeEvent = [memberEvent, memberEvent_2];

const partsEvent = [{ parse: parseEventSeats_3, expected: expectedEvent_2, takesPromise: false }, { parse: parseEventSeats_4, expected: expectedEvent_7, takesPromise: false }];

const partsEvent_2 = [{ parse: parseEventMood_3, expected: expectedEvent_8, takesPromise: false }];

const namesEvent_3 = ["mail"];

const namesEvent_4 = ["phone"];

const rulesEvent_3 = [ruleEventSeats_2];

let lastUnknownEvent;

let lastUnknownEventSizes;

let lastUnknownEventHost;

let lastUnknownEventHost_2;

export function isEvent(input) {
  return guardEvent(input);
}

export const safeParseEvent = parserEvent;

export const eventSchema = /* @__PURE__ */ assemble(guardEvent, parserEvent, { source: () => /* @__PURE__ */ descriptionOf(eventChecked) });
