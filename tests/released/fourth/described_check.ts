// Written by tiny-validator precompile ./described.ts
// Do not edit it: change the source, and run tiny-validator update.
// Checksum: d9nwho
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
/* eslint-disable */
// biome-ignore-all lint: generated
import type { Infer, InferInput, ParseResult, Schema } from "@scope/tiny-validator";
import type { PrecompileAgainIfThisFails } from "@scope/tiny-validator/precompiled";
import { Failure, UnionMatch, addField, addItem, assemble, copyFields, copyList, defaultValue, descriptionOf, failedRules, handled, holdsUndefined, partAt, recall, refusal, remember, startParse, tooDeep, unchanged, withSource, withinStack, wrongLength, wrongTag } from "@scope/tiny-validator/precompiled";
import type { drawingDescription as drawingSource } from "./described.ts";
import { orderDescription as orderSource } from "./described.ts";
import { ordersDescription as ordersSource } from "./described.ts";

type DrawingData = PrecompileAgainIfThisFails<Infer<typeof drawingSource>, Drawing_has_changed_so_run_update>;

const expectedDrawing: any = { text: "an object" };
const expectedDrawing_2: any = { text: "an array" };
const expectedDrawing_3: any = { text: "a number" };
const expectedDrawing_4: any = { text: "a string" };

const guardDrawing = (value: any): any => {
  const depthLeft = 512;
  const state = { deep: false, visitCount: 0, memo: undefined, "~cache": undefined };
  return checkDrawing(value, depthLeft, state);
};

const parserDrawing = (value: any, depthLeft: any): any => {
  const state = startParse(settingsDrawing);
  const data = parseDrawing(value, state, depthLeft);
  if (data instanceof Failure) return refusal(data, expectedDrawing, 100);
  return { success: true, data };
};

const parserDrawing_2 = (value: any): any => {
  return withinStack(parserDrawing, value, 512);
};

const checkDrawing = (value: any, depthLeft: any, state: any): any => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkDrawing_5(value, depthLeft, state);
};

const parseDrawing = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 3 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeDrawing);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeDrawing);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const checkDrawing_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  part = value.left;
  if (!((part === undefined || visitDrawing(part, depthLeft, state)))) return false;
  if (!(checkDrawingValue(value.value, depthLeft, state))) return false;
  return true;
};

const visitDrawing = (value: any, depthLeft: any, state: any): any => {
  state.visitCount++;
  return state.memo ? memoizedDrawing(checkDrawing_2, value, depthLeft, state) : checkDrawing_2(value, depthLeft, state);
};

const checkDrawing_3 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  part = value.left;
  if (!((part === undefined || visitDrawing_2(part, depthLeft, state)))) return false;
  if (!(checkDrawingValue_2(value.value, depthLeft, state))) return false;
  return true;
};

const visitDrawing_2 = (value: any, depthLeft: any, state: any): any => {
  state.visitCount++;
  return state.memo ? memoizedDrawing(checkDrawing_3, value, depthLeft, state) : checkDrawing_3(value, depthLeft, state);
};

const checkDrawing_4 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(checkDrawingFrom(value.from, depthLeft, state))) return false;
  if (!(checkDrawingFrom(value.to, depthLeft, state))) return false;
  return true;
};

const checkDrawing_5 = (value: any, depthLeft: any, state: any): any => {
  const start = state.visitCount;
  return visitDrawing(value, depthLeft, state) ||
    retryDrawing(state, start) && visitDrawing_2(value, depthLeft, state) ||
    retryDrawing(state, start) && checkDrawing_4(value, depthLeft, state);
};

const parseDrawing_2 = (value: any, state: any, depthLeft: any): any => {
  const entry = recall(state, parseDrawing_2, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result: any;
  result = parseDrawing_5(value, state, depthLeft);
  return entry ? remember(state, entry, result, false) : result;
};

const parseDrawing_3 = (value: any, state: any, depthLeft: any): any => {
  const entry = recall(state, parseDrawing_3, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result: any;
  result = parseDrawing_6(value, state, depthLeft);
  return entry ? remember(state, entry, result, false) : result;
};

const parseDrawing_4 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure: any, result: any, field0: any, field1: any;
  field0 = value.from;
  result = parseDrawingFrom(field0, state, depthLeft);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "from", result, expectedDrawing)).count >= state.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  field1 = value.to;
  result = parseDrawingFrom(field1, state, depthLeft);
  if (result !== field1) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "to", result, expectedDrawing)).count >= state.limit) return failure;
    } else {
      field1 = result;
      changed = true;
    }
  }
  if (!changed) {
    changed = lastUnknownDrawing !== undefined && lastUnknownDrawing in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "from" || key === "to")) continue;
        if (!(key in Object.prototype)) lastUnknownDrawing = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "from": field0, "to": field1 }, value, namesDrawing);
};

const checkDrawingValue = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(typeof value[index] === "string")) return false;
  }
  return true;
};

const checkDrawingValue_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(Number.isFinite(value[index]))) return false;
  }
  return true;
};

const checkDrawingFrom = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(Number.isFinite(value.x))) return false;
  if (!(Number.isFinite(value.y))) return false;
  return true;
};

const parseDrawing_5 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 1;
  let changed = false;
  let failure: any, result: any, field0: any, field1: any;
  field0 = value.left;
  if (!(field0 === undefined)) {
    result = parseDrawing_2(field0, state, depthLeft);
    if (result !== field0) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "left", result, expectedDrawing)).count >= state.limit) return failure;
      } else {
        field0 = result;
        changed = true;
      }
    }
  }
  if (state.limit > 1 && (field0 !== undefined || "left" in value)) state.score++;
  field1 = value.value;
  result = parseDrawingValue(field1, state, depthLeft);
  if (result !== field1) {
    if ((failure = addField(failure, value, "value", result, expectedDrawing_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownDrawing_2 !== undefined && lastUnknownDrawing_2 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "left" || key === "value")) continue;
        if (!(key in Object.prototype)) lastUnknownDrawing_2 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  if (field0 !== undefined || "left" in value) {
    return withSource(state, { "left": field0, "value": field1 }, value, namesDrawing_2);
  }
  return withSource(state, { "value": field1 }, value, namesDrawing_2);
};

const parseDrawing_6 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 1;
  let changed = false;
  let failure: any, result: any, field0: any, field1: any;
  field0 = value.left;
  if (!(field0 === undefined)) {
    result = parseDrawing_3(field0, state, depthLeft);
    if (result !== field0) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "left", result, expectedDrawing)).count >= state.limit) return failure;
      } else {
        field0 = result;
        changed = true;
      }
    }
  }
  if (state.limit > 1 && (field0 !== undefined || "left" in value)) state.score++;
  field1 = value.value;
  result = parseDrawingValue_2(field1, state, depthLeft);
  if (result !== field1) {
    if ((failure = addField(failure, value, "value", result, expectedDrawing_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownDrawing_3 !== undefined && lastUnknownDrawing_3 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "left" || key === "value")) continue;
        if (!(key in Object.prototype)) lastUnknownDrawing_3 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  if (field0 !== undefined || "left" in value) {
    return withSource(state, { "left": field0, "value": field1 }, value, namesDrawing_2);
  }
  return withSource(state, { "value": field1 }, value, namesDrawing_2);
};

const parseDrawingFrom = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectDrawing(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.x;
  if (!(Number.isFinite(field0))) {
    if ((failure = addField(failure, value, "x", field0, expectedDrawing_3)).count >= state.limit) return failure;
  }
  field1 = value.y;
  if (!(Number.isFinite(field1))) {
    if ((failure = addField(failure, value, "y", field1, expectedDrawing_3)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownDrawingFrom !== undefined && lastUnknownDrawingFrom in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "x" || key === "y")) continue;
        if (!(key in Object.prototype)) lastUnknownDrawingFrom = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "x": field0, "y": field1 }, value, namesDrawing_3);
};

const parseDrawingValue = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, item: any, score: any;
  for (let index = 0; index < length; index++) {
    score = state.score;
    item = value[index];
    if (!(typeof item === "string")) {
      if ((failure = addItem(failure, value, index, item, expectedDrawing_4)).count >= state.limit) return failure;
      score = state.score;
    }
    state.score = score + 1;
  }
  return failure ?? value;
};

const parseDrawingValue_2 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, item: any, score: any;
  for (let index = 0; index < length; index++) {
    score = state.score;
    item = value[index];
    if (!(Number.isFinite(item))) {
      if ((failure = addItem(failure, value, index, item, expectedDrawing_3)).count >= state.limit) return failure;
      score = state.score;
    }
    state.score = score + 1;
  }
  return failure ?? value;
};

const settingsDrawing: any = {"maxIssues":100,"isExact":false};

const memberDrawing: any = { parse: parseDrawing_2 };

const memberDrawing_2: any = { parse: parseDrawing_3 };

const memberDrawing_3: any = { parse: parseDrawing_4 };

const routeDrawing: any = [memberDrawing, memberDrawing_2, memberDrawing_3];

const isObjectDrawing: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value);

const resultsOfDrawing: any = (check: any, depthLeft: any, { memo }: any) => {
  if (!memo.has(check)) memo.set(check, []);
  return memo.get(check)[depthLeft] ??= new Map();
};

const memoizedDrawing: any = (check: any, value: any, depthLeft: any, state: any) => {
  const known = resultsOfDrawing(check, depthLeft, state);
  const start = state.visitCount;
  const passed = known.get(value) ?? check(value, depthLeft, state);
  if (state.visitCount - start > 32) known.set(value, passed);
  return passed;
};

const retryDrawing: any = (state: any, start: any) => {
  if (state.visitCount - start > 32) state.memo ??= new Map();
  return !state.deep;
};

const namesDrawing: any = ["from","to"];

const namesDrawing_2: any = ["left","value"];

const namesDrawing_3: any = ["x","y"];

let lastUnknownDrawing: any;

let lastUnknownDrawing_2: any;

let lastUnknownDrawing_3: any;

let lastUnknownDrawingFrom: any;

const drawingNode: any = {
  type: "union",
  of: [
    { type: "lazy", get: () => ({ type: "lazy", get: () => drawingNode_2 }) },
    { type: "lazy", get: () => ({ type: "lazy", get: () => drawingNode_3 }) },
    {
      type: "object",
      fields: {
        from: { type: "lazy", get: () => drawingNode_4 },
        to: { type: "lazy", get: () => drawingNode_4 },
      },
    },
  ],
};

const drawingNode_2: any = {
  type: "object",
  fields: {
    left: {
      type: "lazy",
      optional: true,
      get: () => ({ type: "lazy", get: () => drawingNode_2 }),
    },
    value: { type: "array", items: { type: "string" } },
  },
};

const drawingNode_3: any = {
  type: "object",
  fields: {
    left: {
      type: "lazy",
      optional: true,
      get: () => ({ type: "lazy", get: () => drawingNode_3 }),
    },
    value: { type: "array", items: { type: "number" } },
  },
};

const drawingNode_4: any = {
  type: "object",
  fields: { x: { type: "number" }, y: { type: "number" } },
};

export function isDrawing(input: unknown): input is DrawingData {
  return guardDrawing(input);
}

export const safeParseDrawing: (input: unknown) => ParseResult<DrawingData> = parserDrawing_2;

export const drawingSchema: Schema<DrawingData, InferInput<typeof drawingSource>> = /* @__PURE__ */ assemble(guardDrawing, parserDrawing_2, { source: () => drawingNode });

type Drawing_has_changed_so_run_update = {
  type: "union",
  of: [
    {
      type: "lazy",
      get: () => ({
        type: "object",
        fields: {
          left: { type: "lazy", optional: true, get: () => (DrawingShape) },
          value: { type: "array", items: { type: "string" } },
        },
        "~names"(list: { names: "left" | "value"; all: true }): void,
      }),
    },
    {
      type: "lazy",
      get: () => ({
        type: "object",
        fields: {
          left: { type: "lazy", optional: true, get: () => (DrawingShape_2) },
          value: { type: "array", items: { type: "number" } },
        },
        "~names"(list: { names: "left" | "value"; all: true }): void,
      }),
    },
    {
      type: "object",
      fields: { from: DrawingShape_3, to: DrawingShape_3 },
      "~names"(list: { names: "from" | "to"; all: true }): void,
    },
  ],
};

type DrawingShape = {
  type: "object",
  fields: { left: never, value: DrawingShape_4 },
  "~names"(list: { names: "left" | "value"; all: true }): void,
};

type DrawingShape_2 = {
  type: "object",
  fields: { left: never, value: DrawingShape_5 },
  "~names"(list: { names: "left" | "value"; all: true }): void,
};

type DrawingShape_3 = {
  type: "object",
  fields: { x: { type: "number" }, y: { type: "number" } },
  "~names"(list: { names: "x" | "y"; all: true }): void,
};

type DrawingShape_4 = { type: "array", items: { type: "string" } };

type DrawingShape_5 = { type: "array", items: { type: "number" } };

type OrderData = PrecompileAgainIfThisFails<Infer<typeof orderSource>, Order_has_changed_so_run_update>;

// The description is imported, because something in the field "stock" cannot be copied.
const orderChecked: any = /* @__PURE__ */ unchanged(orderSource, "orderDescription", "1ubljjh");

const expectedOrder: any = { text: "an object" };
const ruleOrderCount: any = /* @__PURE__ */ partAt(orderChecked, ["fields","count","valid"]);
const ruleOrderAt: any = /* @__PURE__ */ partAt(orderChecked, ["fields","at","valid"]);
const classOrderAt: any = /* @__PURE__ */ partAt(orderChecked, ["fields","at","of"]);
const ruleOrderOnPaid: any = /* @__PURE__ */ partAt(orderChecked, ["fields","onPaid","valid"]);
const expectedOrder_2: any = { text: "a string" };
const defaultOrderCount: any = /* @__PURE__ */ partAt(orderChecked, ["fields","count","default"]);
const expectedOrder_3: any = { text: "a number" };
const expectedOrder_4: any = { text: "\"low\" or \"high\"", code: "invalid_value" };
const converterOrderAt: any = /* @__PURE__ */ partAt(orderChecked, ["fields","at","convert"]);
const expectedOrder_5: any = { text: "an instance of Date or text such as 2027-02-28 or 2027-02-28T09:30:00Z", onText: "expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z" };
const converterOrderSerial: any = /* @__PURE__ */ partAt(orderChecked, ["fields","serial","convert"]);
const expectedOrder_6: any = { text: "a bigint or text of digits, such as -15", onText: "expected a whole number, such as 12" };
const expectedOrder_7: any = { text: "an array" };
const expectedOrder_8: any = { text: "an object or null" };
const expectedOrder_9: any = { text: "an instance of Map or a plain object or an array" };
const expectedOrder_10: any = { text: "an instance of Set or an array" };
const expectedOrder_11: any = { text: "a value" };
const ruleOrderCopies: any = /* @__PURE__ */ partAt(orderChecked, ["fields","copies","items","valid"]);
const nodeOrderStock: any = /* @__PURE__ */ partAt(orderChecked, ["fields","stock"]);
const classOrderStock: any = /* @__PURE__ */ partAt(orderChecked, ["fields","stock","~output",0,"of"]);
const nodeOrderLabels: any = /* @__PURE__ */ partAt(orderChecked, ["fields","labels"]);
const classOrderLabels: any = /* @__PURE__ */ partAt(orderChecked, ["fields","labels","~output",0,"of"]);
const nodeOrderRoute: any = /* @__PURE__ */ partAt(orderChecked, ["fields","route"]);
const nodeOrderHeaders: any = /* @__PURE__ */ partAt(orderChecked, ["fields","headers"]);
const expectedOrder_12: any = { text: "\"card\" or \"cash\"", code: "invalid_tag" };
const expectedOrder_13: any = { text: "\"from\"", code: "invalid_value" };
const expectedOrder_14: any = { text: "a boolean" };
const expectedOrder_15: any = { text: "a plain object" };
const strategyOrderDue: any = /* @__PURE__ */ partAt(orderChecked, ["fields","due","strategy"]);
const ruleOrderAt_2: any = /* @__PURE__ */ partAt(orderChecked, ["fields","due","of",0,"at","valid"]);
const classOrderAt_2: any = /* @__PURE__ */ partAt(orderChecked, ["fields","due","of",0,"at","of"]);
const converterOrderAt_2: any = /* @__PURE__ */ partAt(orderChecked, ["fields","due","of",0,"at","convert"]);
const classOrderStock_2: any = /* @__PURE__ */ partAt(orderChecked, ["fields","stock","~input",0,"of",0,"of"]);
const classOrderLabels_2: any = /* @__PURE__ */ partAt(orderChecked, ["fields","labels","~input",0,"of",0,"of"]);

const guardOrder = (value: any): any => {
  const depthLeft = 512;
  const state = { deep: false, visitCount: 0, memo: undefined, "~cache": undefined };
  return checkOrder(value, depthLeft, state);
};

const parserOrder = (value: any, depthLeft: any): any => {
  const state = startParse(settingsOrder);
  const data = parseOrder(value, state, depthLeft);
  if (data instanceof Failure) return refusal(data, expectedOrder, 100);
  return { success: true, data };
};

const parserOrder_2 = (value: any): any => {
  return withinStack(parserOrder, value, 512);
};

const checkOrder = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  if (!(typeof value.id === "string")) return false;
  part = value.count;
  if (!(Number.isFinite(part) && ruleOrderCount(part) === true)) return false;
  part = value.level;
  if (!((part === "low" || part === "high"))) return false;
  part = value.at;
  if (!(part instanceof classOrderAt && ruleOrderAt(part) === true)) return false;
  if (!(typeof value.serial === "bigint")) return false;
  if (!(checkOrderPrice(value.price, depthLeft, state))) return false;
  if (!(checkOrderCopies(value.copies, depthLeft, state))) return false;
  if (!(checkOrderPayment(value.payment, depthLeft, state))) return false;
  part = value.category;
  if (!((part === null || checkOrderCategory(part, depthLeft, state)))) return false;
  if (!(checkOrderStock(value.stock, depthLeft, state))) return false;
  if (!(checkOrderLabels(value.labels, depthLeft, state))) return false;
  if (!(checkOrderRoute(value.route, depthLeft, state))) return false;
  if (!(checkOrderHeaders(value.headers, depthLeft, state))) return false;
  part = value.onPaid;
  if (!((part === undefined || true && ruleOrderOnPaid(part) === true))) return false;
  part = value.due;
  if (!((part === undefined || checkOrderDue(part, depthLeft, state)))) return false;
  return true;
};

const parseOrder = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, result: any, outcome: any, given: any, field0: any, field1: any, field2: any, field3: any, field4: any, field5: any, field6: any, field7: any, field8: any, field9: any, field10: any, field11: any, field12: any, field13: any, field14: any;
  field0 = value.id;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "id", field0, expectedOrder_2);
  }
  field1 = value.count;
  given = field1;
  if (field1 === undefined) field1 = defaultValue(defaultOrderCount);
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  result = !(Number.isFinite(field1)) ? new Failure(field1) : (outcome = ruleOrderCount(field1)) !== true ? failedRules(field1, rulesOrder, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "count", result, expectedOrder_3);
  }
  field2 = value.level;
  if (!((field2 === "low" || field2 === "high"))) {
    failure = addField(failure, value, "level", field2, expectedOrder_4);
  }
  field3 = value.at;
  given = field3;
  if (field3 !== undefined) field3 = handled(converterOrderAt(field3));
  if (field3 !== given && !Object.is(field3, given)) {
    changed = true;
  }
  result = !(field3 instanceof classOrderAt) ? new Failure(field3) : (outcome = ruleOrderAt(field3)) !== true ? failedRules(field3, rulesOrder_2, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "at", result, expectedOrder_5);
  }
  field4 = value.serial;
  given = field4;
  if (field4 !== undefined) field4 = handled(converterOrderSerial(field4));
  if (field4 !== given && !Object.is(field4, given)) {
    changed = true;
  }
  if (!(typeof field4 === "bigint")) {
    failure = addField(failure, value, "serial", field4, expectedOrder_6);
  }
  field5 = value.price;
  if (failure?.count >= state.limit) return failure;
  result = parseOrderPrice(field5, state, depthLeft);
  if (result !== field5) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "price", result, expectedOrder)).count >= state.limit) return failure;
    } else {
      field5 = result;
      changed = true;
    }
  }
  field6 = value.copies;
  result = parseOrderCopies(field6, state, depthLeft);
  if (result !== field6) {
    if ((failure = addField(failure, value, "copies", result, expectedOrder_7)).count >= state.limit) return failure;
  }
  field7 = value.payment;
  result = parseOrderPayment(field7, state, depthLeft);
  if (result !== field7) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "payment", result, expectedOrder)).count >= state.limit) return failure;
    } else {
      field7 = result;
      changed = true;
    }
  }
  field8 = value.category;
  if (!(field8 === null)) {
    result = parseOrderCategory(field8, state, depthLeft);
    if (result !== field8) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "category", result, expectedOrder_8)).count >= state.limit) return failure;
      } else {
        field8 = result;
        changed = true;
      }
    }
  }
  field9 = value.stock;
  if (!(field9 !== undefined || holdsUndefined(value, "stock"))) {
    if ((failure = addField(failure, value, "stock", undefined, expectedOrder_9)).count >= state.limit) return failure;
  } else {
    result = parseOrderStock(field9, state, depthLeft);
    if (result !== field9 && !Object.is(result, field9)) {
      if (result instanceof Failure) {
        given = field9;
        field9 = result.value;
        if (field9 !== given && !Object.is(field9, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "stock", result, expectedOrder_9)).count >= state.limit) return failure;
      } else {
        field9 = result;
        changed = true;
      }
    }
  }
  field10 = value.labels;
  if (!(field10 !== undefined || holdsUndefined(value, "labels"))) {
    if ((failure = addField(failure, value, "labels", undefined, expectedOrder_10)).count >= state.limit) return failure;
  } else {
    result = parseOrderLabels(field10, state, depthLeft);
    if (result !== field10 && !Object.is(result, field10)) {
      if (result instanceof Failure) {
        given = field10;
        field10 = result.value;
        if (field10 !== given && !Object.is(field10, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "labels", result, expectedOrder_10)).count >= state.limit) return failure;
      } else {
        field10 = result;
        changed = true;
      }
    }
  }
  field11 = value.route;
  result = parseOrderRoute(field11, state, depthLeft);
  if (result !== field11) {
    if ((failure = addField(failure, value, "route", result, expectedOrder_7)).count >= state.limit) return failure;
  }
  field12 = value.headers;
  result = parseOrderHeaders(field12, state, depthLeft);
  if (result !== field12) {
    if ((failure = addField(failure, value, "headers", result, expectedOrder)).count >= state.limit) return failure;
  }
  field13 = value.onPaid;
  result = field13 === undefined ? undefined : (outcome = ruleOrderOnPaid(field13)) !== true ? failedRules(field13, rulesOrder_3, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "onPaid", result, expectedOrder_11);
  }
  field14 = value.due;
  if (failure?.count >= state.limit) return failure;
  if (!(field14 === undefined)) {
    result = parseOrderDue(field14, state, depthLeft);
    if (result !== field14) {
      if (result instanceof Failure) {
        given = field14;
        field14 = result.value;
        if (field14 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "due", result, expectedOrder)).count >= state.limit) return failure;
      } else {
        field14 = result;
        changed = true;
      }
    }
  }
  if (!changed) {
    changed = lastUnknownOrder !== undefined && lastUnknownOrder in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      let last = 15;
      for (const key in value) {
        let position: any = nextOfOrder[last];
        if (key !== namesOrder[position]) {
          position = positionsOrder.get(key);
          if (position !== undefined) nextOfOrder[last] = position;
        }
        if (position !== undefined) {
          last = position;
          continue;
        }
        if (!(key in Object.prototype)) lastUnknownOrder = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  const copy: any = { "id": field0, "count": field1, "level": field2, "at": field3, "serial": field4, "price": field5, "copies": field6, "payment": field7, "category": field8 };
  if (field9 !== undefined || holdsUndefined(value, "stock")) copy.stock = field9;
  if (field10 !== undefined || holdsUndefined(value, "labels")) copy.labels = field10;
  copy.route = field11;
  copy.headers = field12;
  if (field13 !== undefined || "onPaid" in value) copy.onPaid = field13;
  if (field14 !== undefined || "due" in value) copy.due = field14;
  return copy;
};

const checkOrderPrice = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(Number.isFinite(value.cents))) return false;
  return true;
};

const checkOrderCopies = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  for (let index = 0, end = value.length; index < end; index++) {
    part = value[index];
    if (!(typeof part === "string" && ruleOrderCopies(part) === true)) return false;
  }
  return true;
};

const checkOrderPayment = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  switch (value.kind) {
    case "card": return checkOrderCard(value, depthLeft, state);
    case "cash": return checkOrderCash(value, depthLeft, state);
  }
  return false;
};

const checkOrderCategory = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(typeof value.name === "string")) return false;
  if (!(checkOrderChildren(value.children, depthLeft, state))) return false;
  return true;
};

const checkOrderStock = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrderStock["~kind"].passes(nodeOrderStock, value, [(value: any) => value instanceof classOrderStock, (value: any) => typeof value === "string", (value: any) => Number.isFinite(value)], undefined))) return false;
  return true;
};

const checkOrderLabels = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrderLabels["~kind"].passes(nodeOrderLabels, value, [(value: any) => value instanceof classOrderLabels, (value: any) => typeof value === "string"], undefined))) return false;
  return true;
};

const checkOrderRoute = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrderRoute["~kind"].passes(nodeOrderRoute, value, [(value: any) => checkOrderRoute_2(value, depthLeft, state), (value: any) => value === "from", (value: any) => Number.isFinite(value), (value: any) => typeof value === "boolean"], undefined))) return false;
  return true;
};

const checkOrderHeaders = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrderHeaders["~kind"].passes(nodeOrderHeaders, value, [(value: any) => checkOrderHeaders_2(value, depthLeft, state), (value: any) => checkOrderHeaders_3(value, depthLeft, state), (value: any) => checkOrderHeaders_4(value, depthLeft, state)], undefined))) return false;
  return true;
};

const checkOrderDue = (value: any, depthLeft: any, state: any): any => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkOrderDue_4(value, depthLeft, state);
};

const parseOrderPrice = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, field0: any;
  field0 = value.cents;
  if (!(Number.isFinite(field0))) {
    failure = addField(failure, value, "cents", field0, expectedOrder_3);
  }
  if (!changed) {
    changed = lastUnknownOrderPrice !== undefined && lastUnknownOrderPrice in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "cents") continue;
        if (!(key in Object.prototype)) lastUnknownOrderPrice = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "cents": field0 };
};

const parseOrderCopies = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, outcome: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleOrderCopies(item)) !== true ? failedRules(item, rulesOrder_4, 0, outcome, state.limit, state) : undefined;
    if (result !== undefined) {
      if ((failure = addItem(failure, value, index, result, expectedOrder_2)).count >= state.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseOrderPayment = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  switch (value.kind) {
    case "card": return parseOrderCard(value, state, depthLeft);
    case "cash": return parseOrderCash(value, state, depthLeft);
  }
  return wrongTag(value, "kind", expectedOrder_12);
};

const parseOrderCategory = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, result: any, field0: any, field1: any;
  field0 = value.name;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "name", field0, expectedOrder_2);
  }
  field1 = value.children;
  if (failure?.count >= state.limit) return failure;
  result = parseOrderChildren(field1, state, depthLeft);
  if (result !== field1) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "children", result, expectedOrder_7)).count >= state.limit) return failure;
    } else {
      field1 = result;
      changed = true;
    }
  }
  if (!changed) {
    changed = lastUnknownOrderCategory !== undefined && lastUnknownOrderCategory in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "name" || key === "children")) continue;
        if (!(key in Object.prototype)) lastUnknownOrderCategory = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "name": field0, "children": field1 };
};

const parseOrderStock = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  result = parseOrderStock_2(value, state, depthLeft);
  return result;
};

const parseOrderLabels = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  result = parseOrderLabels_2(value, state, depthLeft);
  return result;
};

const parseOrderRoute = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrderRoute["~kind"].parse(nodeOrderRoute, value, partsOrder, state, depthLeft);
};

const parseOrderHeaders = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrderHeaders["~kind"].parse(nodeOrderHeaders, value, partsOrder_2, state, depthLeft);
};

const parseOrderDue = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeOrder, strategyOrderDue);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeOrder);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const checkOrderCard = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(typeof value.last4 === "string")) return false;
  return true;
};

const checkOrderCash = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  part = value.change;
  if (!((part === undefined || Number.isFinite(part)))) return false;
  return true;
};

const checkOrderChildren = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkOrderCategory(value[index], depthLeft, state))) return false;
  }
  return true;
};

const checkOrderRoute_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(value.length >= 2)) return false;
  return true;
};

const checkOrderHeaders_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  return true;
};

const checkOrderHeaders_3 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (!(typeof value[key] === "string")) return false;
  }
  return true;
};

const checkOrderHeaders_4 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  return true;
};

const checkOrderDue_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  part = value.at;
  if (!(part instanceof classOrderAt_2 && ruleOrderAt_2(part) === true)) return false;
  return true;
};

const checkOrderDue_3 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(typeof value.at === "string")) return false;
  if (!(typeof value.zone === "string")) return false;
  return true;
};

const checkOrderDue_4 = (value: any, depthLeft: any, state: any): any => {
  const start = state.visitCount;
  return checkOrderDue_2(value, depthLeft, state) ||
    retryOrder(state, start) && checkOrderDue_3(value, depthLeft, state);
};

const parseOrderCard = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.kind;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "kind", field0, expectedOrder_2);
  }
  field1 = value.last4;
  if (!(typeof field1 === "string")) {
    failure = addField(failure, value, "last4", field1, expectedOrder_2);
  }
  if (!changed) {
    changed = lastUnknownOrderCard !== undefined && lastUnknownOrderCard in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "kind" || key === "last4")) continue;
        if (!(key in Object.prototype)) lastUnknownOrderCard = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "kind": field0, "last4": field1 };
};

const parseOrderCash = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.kind;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "kind", field0, expectedOrder_2);
  }
  field1 = value.change;
  if (!(field1 === undefined || Number.isFinite(field1))) {
    failure = addField(failure, value, "change", field1, expectedOrder_3);
  }
  if (!changed) {
    changed = lastUnknownOrderCash !== undefined && lastUnknownOrderCash in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "kind" || key === "change")) continue;
        if (!(key in Object.prototype)) lastUnknownOrderCash = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  if (field1 !== undefined || "change" in value) {
    return { "kind": field0, "change": field1 };
  }
  return { "kind": field0 };
};

const parseOrderChildren = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, item: any, copy: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseOrderCategory(item, state, depthLeft);
    if (result !== item) {
      if (result instanceof Failure) {
        if ((failure = addItem(failure, value, index, result, expectedOrder)).count >= state.limit) return failure;
      } else {
        item = result;
        (copy ??= copyList(value))[index] = item;
      }
    }
  }
  return failure ?? copy ?? value;
};

const parseOrderStock_2 = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrderStock["~kind"].parse(nodeOrderStock, value, partsOrder_3, state, depthLeft);
};

const parseOrderLabels_2 = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrderLabels["~kind"].parse(nodeOrderLabels, value, partsOrder_4, state, depthLeft);
};

const parseOrderRoute_2 = (value: any, _state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  if (length < 2) return wrongLength(value, length, 2, Infinity);
  return value;
};

const parseOrderRoute_3 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(value === "from") ? new Failure(value) : value;
  return result;
};

const parseOrderRoute_4 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseOrderRoute_5 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(typeof value === "boolean") ? new Failure(value) : value;
  return result;
};

const parseOrderHeaders_2 = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return value;
};

const parseOrderHeaders_3 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let failure: any, field: any;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    field = value[key];
    if (!(typeof field === "string")) {
      if ((failure = addItem(failure, value, key, field, expectedOrder_2)).count >= state.limit) return failure;
      continue;
    }
  }
  return failure ?? value;
};

const parseOrderHeaders_4 = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return value;
};

const parseOrderDue_2 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 1;
  let changed = false;
  let failure: any, result: any, outcome: any, given: any, field0: any;
  field0 = value.at;
  given = field0;
  if (state.converts) {
    if (field0 !== undefined) field0 = handled(converterOrderAt_2(field0));
  }
  if (field0 !== given && !Object.is(field0, given)) {
    changed = true;
  }
  result = !(field0 instanceof classOrderAt_2) ? new Failure(field0) : (outcome = ruleOrderAt_2(field0)) !== true ? failedRules(field0, rulesOrder_5, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    if ((failure = addField(failure, value, "at", result, expectedOrder_5)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownOrderDue !== undefined && lastUnknownOrderDue in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "at") continue;
        if (!(key in Object.prototype)) lastUnknownOrderDue = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    if (state.remembers) failure.value = withSource(state, copyFields(value, namesOrder_2, [field0], false), value, namesOrder_2);
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "at": field0 }, value, namesOrder_2);
};

const parseOrderDue_3 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.at;
  if (!(typeof field0 === "string")) {
    if ((failure = addField(failure, value, "at", field0, expectedOrder_2)).count >= state.limit) return failure;
  }
  field1 = value.zone;
  if (!(typeof field1 === "string")) {
    if ((failure = addField(failure, value, "zone", field1, expectedOrder_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownOrderDue_2 !== undefined && lastUnknownOrderDue_2 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "at" || key === "zone")) continue;
        if (!(key in Object.prototype)) lastUnknownOrderDue_2 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "at": field0, "zone": field1 }, value, namesOrder_3);
};

const parseOrderStock_3 = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if ((value instanceof classOrderStock_2 ? 1 : 0) + ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value)) ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeOrder_2);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeOrder_2);
      break members;
    }
    if (value instanceof classOrderStock_2) {
      result = value;
      break members;
    }
    if ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) {
      result = parseOrderStock_6(value, state, depthLeft);
      break members;
    }
    if (Array.isArray(value)) {
      result = parseOrderStock_7(value, state, depthLeft);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseOrderStock_4 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(typeof value === "string") ? new Failure(value) : value;
  return result;
};

const parseOrderStock_5 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseOrderLabels_3 = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if ((value instanceof classOrderLabels_2 ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeOrder_3);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeOrder_3);
      break members;
    }
    if (value instanceof classOrderLabels_2) {
      result = value;
      break members;
    }
    if (Array.isArray(value)) {
      result = parseOrderLabels_5(value, state, depthLeft);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseOrderLabels_4 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(typeof value === "string") ? new Failure(value) : value;
  return result;
};

const parseOrderStock_6 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    state.score += 1;
  }
  return value;
};

const parseOrderStock_7 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, item: any, score: any;
  for (let index = 0; index < length; index++) {
    score = state.score;
    item = value[index];
    result = parseOrderStock_9(item, state, depthLeft);
    if (result !== item) {
      if ((failure = addItem(failure, value, index, result, expectedOrder_7)).count >= state.limit) return failure;
      score = state.score;
    }
    state.score = score + 1;
  }
  return failure ?? value;
};

const parseOrderStock_8 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(value instanceof classOrderStock_2) ? new Failure(value) : value;
  return result;
};

const parseOrderLabels_5 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let score: any;
  for (let index = 0; index < length; index++) {
    score = state.score;
    state.score = score + 1;
  }
  return value;
};

const parseOrderLabels_6 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(value instanceof classOrderLabels_2) ? new Failure(value) : value;
  return result;
};

const parseOrderStock_9 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  if (length !== 2) return wrongLength(value, length, 2, 2);
  let score: any;
  score = state.score;
  state.score = score + 1;
  score = state.score;
  state.score = score + 1;
  return value;
};

const settingsOrder: any = {"maxIssues":100,"isExact":false};

const isObjectOrder: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value);

const rulesOrder: any = [ruleOrderCount];

const rulesOrder_2: any = [ruleOrderAt];

const rulesOrder_3: any = [ruleOrderOnPaid];

const positionsOrder: any = /* @__PURE__ */ new Map<any, any>([["id", 0], ["count", 1], ["level", 2], ["at", 3], ["serial", 4], ["price", 5], ["copies", 6], ["payment", 7], ["category", 8], ["stock", 9], ["labels", 10], ["route", 11], ["headers", 12], ["onPaid", 13], ["due", 14]]);

const namesOrder: any = ["id","count","level","at","serial","price","copies","payment","category","stock","labels","route","headers","onPaid","due"];

const rulesOrder_4: any = [ruleOrderCopies];

const partsOrder: any = [{ parse: parseOrderRoute_2, expected: expectedOrder_7, takesPromise: false }, { parse: parseOrderRoute_3, expected: expectedOrder_13, takesPromise: false }, { parse: parseOrderRoute_4, expected: expectedOrder_3, takesPromise: false }, { parse: parseOrderRoute_5, expected: expectedOrder_14, takesPromise: false }];

const partsOrder_2: any = [{ parse: parseOrderHeaders_2, expected: expectedOrder, takesPromise: false }, { parse: parseOrderHeaders_3, expected: expectedOrder, takesPromise: false }, { parse: parseOrderHeaders_4, expected: expectedOrder_15, takesPromise: false }];

const memberOrder: any = { parse: parseOrderDue_2, converts: true };

const memberOrder_2: any = { parse: parseOrderDue_3 };

const routeOrder: any = [memberOrder, memberOrder_2];

const isPlainOrder: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const retryOrder: any = (state: any, start: any) => {
  if (state.visitCount - start > 32) state.memo ??= new Map();
  return !state.deep;
};

const partsOrder_3: any = [{ parse: parseOrderStock_3, expected: expectedOrder_9, takesPromise: false }, { parse: parseOrderStock_4, expected: expectedOrder_2, takesPromise: false }, { parse: parseOrderStock_5, expected: expectedOrder_3, takesPromise: false }];

const partsOrder_4: any = [{ parse: parseOrderLabels_3, expected: expectedOrder_10, takesPromise: false }, { parse: parseOrderLabels_4, expected: expectedOrder_2, takesPromise: false }];

const rulesOrder_5: any = [ruleOrderAt_2];

const namesOrder_2: any = ["at"];

const namesOrder_3: any = ["at","zone"];

const memberOrder_3: any = { parse: parseOrderStock_8 };

const memberOrder_4: any = { parse: parseOrderStock_6 };

const memberOrder_5: any = { parse: parseOrderStock_7 };

const routeOrder_2: any = [memberOrder_3, memberOrder_4, memberOrder_5];

const memberOrder_6: any = { parse: parseOrderLabels_6 };

const memberOrder_7: any = { parse: parseOrderLabels_5 };

const routeOrder_3: any = [memberOrder_6, memberOrder_7];

let lastUnknownOrder: any;

const nextOfOrder: any = /* @__PURE__ */ new Int32Array(16);

let lastUnknownOrderPrice: any;

let lastUnknownOrderCategory: any;

let lastUnknownOrderCard: any;

let lastUnknownOrderCash: any;

let lastUnknownOrderDue: any;

let lastUnknownOrderDue_2: any;

export function isOrder(input: unknown): input is OrderData {
  return guardOrder(input);
}

export const safeParseOrder: (input: unknown) => ParseResult<OrderData> = parserOrder_2;

export const orderSchema: Schema<OrderData, InferInput<typeof orderSource>> = /* @__PURE__ */ assemble(guardOrder, parserOrder_2, { source: () => /* @__PURE__ */ descriptionOf(orderChecked) });

type Order_has_changed_so_run_update = {
  type: "object",
  fields: {
    id: never,
    count: { type: "number", valid: never },
    level: {
      type: "literal",
      values: [],
      "~names"(list: { names: "low" | "high"; all: true }): void,
    },
    at: { type: "instance", of: typeof Date, valid: never },
    serial: { type: "bigint" },
    price: {
      type: "object",
      fields: { cents: { type: "number" } },
      "~names"(list: { names: "cents"; all: true }): void,
    },
    copies: { type: "array", items: { type: "string", valid: never } },
    payment: {
      type: "variant",
      key: "kind",
      cases: {
        card: {
          type: "object",
          fields: { last4: { type: "string" } },
          "~names"(list: { names: "last4"; all: true }): void,
        },
        cash: {
          type: "object",
          fields: { change: { type: "number", optional: true } },
          "~names"(list: { names: "change"; all: true }): void,
        },
      },
      "~names"(list: { names: "card" | "cash"; all: true }): void,
    },
    category: {
      type: "lazy",
      nullable: true,
      get: () => ({
        type: "object",
        fields: {
          name: { type: "string" },
          children: {
            type: "array",
            items: { type: "lazy", get: () => (OrderShape) },
          },
        },
        "~names"(list: { names: "name" | "children"; all: true }): void,
      }),
    },
    stock: never,
    labels: never,
    route: never,
    headers: never,
    onPaid: { type: "unknown", optional: true, valid: never },
    due: {
      type: "union",
      optional: true,
      of: [
        {
          type: "object",
          fields: { at: { type: "instance", of: typeof Date, valid: never } },
          "~names"(list: { names: "at"; all: true }): void,
        },
        {
          type: "object",
          fields: { at: { type: "string" }, zone: { type: "string" } },
          "~names"(list: { names: "at" | "zone"; all: true }): void,
        },
      ],
    },
  },
  "~names"(list: { names: "id" | "count" | "level" | "at" | "serial" | "price" | "copies" | "payment" | "category" | "stock" | "labels" | "route" | "headers" | "onPaid" | "due"; all: true }): void,
};

type OrderShape = {
  type: "object",
  fields: { name: { type: "string" }, children: never },
  "~names"(list: { names: "name" | "children"; all: true }): void,
};

type OrdersData = PrecompileAgainIfThisFails<Infer<typeof ordersSource>, Orders_has_changed_so_run_update>;

// The description is imported, because something in the field "items.stock" cannot be copied.
const ordersChecked: any = /* @__PURE__ */ unchanged(ordersSource, "ordersDescription", "rhyzhs");

const expectedOrders: any = { text: "an object" };
const expectedOrders_2: any = { text: "an array" };
const ruleOrdersCount: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","count","valid"]);
const ruleOrdersAt: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","at","valid"]);
const classOrdersAt: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","at","of"]);
const ruleOrdersOnPaid: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","onPaid","valid"]);
const expectedOrders_3: any = { text: "a string" };
const defaultOrdersCount: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","count","default"]);
const expectedOrders_4: any = { text: "a number" };
const expectedOrders_5: any = { text: "\"low\" or \"high\"", code: "invalid_value" };
const converterOrdersAt: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","at","convert"]);
const expectedOrders_6: any = { text: "an instance of Date or text such as 2027-02-28 or 2027-02-28T09:30:00Z", onText: "expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z" };
const converterOrdersSerial: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","serial","convert"]);
const expectedOrders_7: any = { text: "a bigint or text of digits, such as -15", onText: "expected a whole number, such as 12" };
const expectedOrders_8: any = { text: "an object or null" };
const expectedOrders_9: any = { text: "an instance of Map or a plain object or an array" };
const expectedOrders_10: any = { text: "an instance of Set or an array" };
const expectedOrders_11: any = { text: "a value" };
const ruleOrdersCopies: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","copies","items","valid"]);
const nodeOrdersStock: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","stock"]);
const classOrdersStock: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","stock","~output",0,"of"]);
const nodeOrdersLabels: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","labels"]);
const classOrdersLabels: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","labels","~output",0,"of"]);
const nodeOrdersRoute: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","route"]);
const nodeOrdersHeaders: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","headers"]);
const expectedOrders_12: any = { text: "\"card\" or \"cash\"", code: "invalid_tag" };
const expectedOrders_13: any = { text: "\"from\"", code: "invalid_value" };
const expectedOrders_14: any = { text: "a boolean" };
const expectedOrders_15: any = { text: "a plain object" };
const strategyOrdersDue: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","due","strategy"]);
const ruleOrdersAt_2: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","due","of",0,"at","valid"]);
const classOrdersAt_2: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","due","of",0,"at","of"]);
const converterOrdersAt_2: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","due","of",0,"at","convert"]);
const classOrdersStock_2: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","stock","~input",0,"of",0,"of"]);
const classOrdersLabels_2: any = /* @__PURE__ */ partAt(ordersChecked, ["items","items","fields","labels","~input",0,"of",0,"of"]);

const guardOrders = (value: any): any => {
  const depthLeft = 512;
  const state = { deep: false, visitCount: 0, memo: undefined, "~cache": undefined };
  return checkOrders(value, depthLeft, state);
};

const parserOrders = (value: any, depthLeft: any): any => {
  const state = startParse(settingsOrders);
  const data = parseOrders(value, state, depthLeft);
  if (data instanceof Failure) return refusal(data, expectedOrders, 100);
  return { success: true, data };
};

const parserOrders_2 = (value: any): any => {
  return withinStack(parserOrders, value, 512);
};

const checkOrders = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(checkOrdersItems(value.items, depthLeft, state))) return false;
  return true;
};

const parseOrders = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, result: any, given: any, field0: any;
  field0 = value.items;
  result = parseOrdersItems(field0, state, depthLeft);
  if (result !== field0) {
    if (result instanceof Failure) {
      given = field0;
      field0 = result.value;
      if (field0 !== given) {
        changed = true;
      }
      if ((failure = addField(failure, value, "items", result, expectedOrders_2)).count >= state.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  if (!changed) {
    changed = lastUnknownOrders !== undefined && lastUnknownOrders in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "items") continue;
        if (!(key in Object.prototype)) lastUnknownOrders = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "items": field0 };
};

const checkOrdersItems = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkOrdersItems_2(value[index], depthLeft, state))) return false;
  }
  return true;
};

const parseOrdersItems = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, given: any, item: any, copy: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseOrdersItems_2(item, state, depthLeft);
    if (result !== item) {
      if (result instanceof Failure) {
        given = item;
        item = result.value;
        if (item !== given) {
          (copy ??= copyList(value))[index] = item;
        }
        if ((failure = addItem(failure, value, index, result, expectedOrders)).count >= state.limit) return failure;
      } else {
        item = result;
        (copy ??= copyList(value))[index] = item;
      }
    }
  }
  return failure ?? copy ?? value;
};

const checkOrdersItems_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  if (!(typeof value.id === "string")) return false;
  part = value.count;
  if (!(Number.isFinite(part) && ruleOrdersCount(part) === true)) return false;
  part = value.level;
  if (!((part === "low" || part === "high"))) return false;
  part = value.at;
  if (!(part instanceof classOrdersAt && ruleOrdersAt(part) === true)) return false;
  if (!(typeof value.serial === "bigint")) return false;
  if (!(checkOrdersPrice(value.price, depthLeft, state))) return false;
  if (!(checkOrdersCopies(value.copies, depthLeft, state))) return false;
  if (!(checkOrdersPayment(value.payment, depthLeft, state))) return false;
  part = value.category;
  if (!((part === null || checkOrdersCategory(part, depthLeft, state)))) return false;
  if (!(checkOrdersStock(value.stock, depthLeft, state))) return false;
  if (!(checkOrdersLabels(value.labels, depthLeft, state))) return false;
  if (!(checkOrdersRoute(value.route, depthLeft, state))) return false;
  if (!(checkOrdersHeaders(value.headers, depthLeft, state))) return false;
  part = value.onPaid;
  if (!((part === undefined || true && ruleOrdersOnPaid(part) === true))) return false;
  part = value.due;
  if (!((part === undefined || checkOrdersDue(part, depthLeft, state)))) return false;
  return true;
};

const parseOrdersItems_2 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, result: any, outcome: any, given: any, field0: any, field1: any, field2: any, field3: any, field4: any, field5: any, field6: any, field7: any, field8: any, field9: any, field10: any, field11: any, field12: any, field13: any, field14: any;
  field0 = value.id;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "id", field0, expectedOrders_3);
  }
  field1 = value.count;
  given = field1;
  if (field1 === undefined) field1 = defaultValue(defaultOrdersCount);
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  result = !(Number.isFinite(field1)) ? new Failure(field1) : (outcome = ruleOrdersCount(field1)) !== true ? failedRules(field1, rulesOrders, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "count", result, expectedOrders_4);
  }
  field2 = value.level;
  if (!((field2 === "low" || field2 === "high"))) {
    failure = addField(failure, value, "level", field2, expectedOrders_5);
  }
  field3 = value.at;
  given = field3;
  if (field3 !== undefined) field3 = handled(converterOrdersAt(field3));
  if (field3 !== given && !Object.is(field3, given)) {
    changed = true;
  }
  result = !(field3 instanceof classOrdersAt) ? new Failure(field3) : (outcome = ruleOrdersAt(field3)) !== true ? failedRules(field3, rulesOrders_2, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "at", result, expectedOrders_6);
  }
  field4 = value.serial;
  given = field4;
  if (field4 !== undefined) field4 = handled(converterOrdersSerial(field4));
  if (field4 !== given && !Object.is(field4, given)) {
    changed = true;
  }
  if (!(typeof field4 === "bigint")) {
    failure = addField(failure, value, "serial", field4, expectedOrders_7);
  }
  field5 = value.price;
  if (failure?.count >= state.limit) return failure;
  result = parseOrdersPrice(field5, state, depthLeft);
  if (result !== field5) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "price", result, expectedOrders)).count >= state.limit) return failure;
    } else {
      field5 = result;
      changed = true;
    }
  }
  field6 = value.copies;
  result = parseOrdersCopies(field6, state, depthLeft);
  if (result !== field6) {
    if ((failure = addField(failure, value, "copies", result, expectedOrders_2)).count >= state.limit) return failure;
  }
  field7 = value.payment;
  result = parseOrdersPayment(field7, state, depthLeft);
  if (result !== field7) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "payment", result, expectedOrders)).count >= state.limit) return failure;
    } else {
      field7 = result;
      changed = true;
    }
  }
  field8 = value.category;
  if (!(field8 === null)) {
    result = parseOrdersCategory(field8, state, depthLeft);
    if (result !== field8) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "category", result, expectedOrders_8)).count >= state.limit) return failure;
      } else {
        field8 = result;
        changed = true;
      }
    }
  }
  field9 = value.stock;
  if (!(field9 !== undefined || holdsUndefined(value, "stock"))) {
    if ((failure = addField(failure, value, "stock", undefined, expectedOrders_9)).count >= state.limit) return failure;
  } else {
    result = parseOrdersStock(field9, state, depthLeft);
    if (result !== field9 && !Object.is(result, field9)) {
      if (result instanceof Failure) {
        given = field9;
        field9 = result.value;
        if (field9 !== given && !Object.is(field9, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "stock", result, expectedOrders_9)).count >= state.limit) return failure;
      } else {
        field9 = result;
        changed = true;
      }
    }
  }
  field10 = value.labels;
  if (!(field10 !== undefined || holdsUndefined(value, "labels"))) {
    if ((failure = addField(failure, value, "labels", undefined, expectedOrders_10)).count >= state.limit) return failure;
  } else {
    result = parseOrdersLabels(field10, state, depthLeft);
    if (result !== field10 && !Object.is(result, field10)) {
      if (result instanceof Failure) {
        given = field10;
        field10 = result.value;
        if (field10 !== given && !Object.is(field10, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "labels", result, expectedOrders_10)).count >= state.limit) return failure;
      } else {
        field10 = result;
        changed = true;
      }
    }
  }
  field11 = value.route;
  result = parseOrdersRoute(field11, state, depthLeft);
  if (result !== field11) {
    if ((failure = addField(failure, value, "route", result, expectedOrders_2)).count >= state.limit) return failure;
  }
  field12 = value.headers;
  result = parseOrdersHeaders(field12, state, depthLeft);
  if (result !== field12) {
    if ((failure = addField(failure, value, "headers", result, expectedOrders)).count >= state.limit) return failure;
  }
  field13 = value.onPaid;
  result = field13 === undefined ? undefined : (outcome = ruleOrdersOnPaid(field13)) !== true ? failedRules(field13, rulesOrders_3, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "onPaid", result, expectedOrders_11);
  }
  field14 = value.due;
  if (failure?.count >= state.limit) return failure;
  if (!(field14 === undefined)) {
    result = parseOrdersDue(field14, state, depthLeft);
    if (result !== field14) {
      if (result instanceof Failure) {
        given = field14;
        field14 = result.value;
        if (field14 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "due", result, expectedOrders)).count >= state.limit) return failure;
      } else {
        field14 = result;
        changed = true;
      }
    }
  }
  if (!changed) {
    changed = lastUnknownOrdersItems !== undefined && lastUnknownOrdersItems in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      let last = 15;
      for (const key in value) {
        let position: any = nextOfOrdersItems[last];
        if (key !== namesOrders[position]) {
          position = positionsOrders.get(key);
          if (position !== undefined) nextOfOrdersItems[last] = position;
        }
        if (position !== undefined) {
          last = position;
          continue;
        }
        if (!(key in Object.prototype)) lastUnknownOrdersItems = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  const copy: any = { "id": field0, "count": field1, "level": field2, "at": field3, "serial": field4, "price": field5, "copies": field6, "payment": field7, "category": field8 };
  if (field9 !== undefined || holdsUndefined(value, "stock")) copy.stock = field9;
  if (field10 !== undefined || holdsUndefined(value, "labels")) copy.labels = field10;
  copy.route = field11;
  copy.headers = field12;
  if (field13 !== undefined || "onPaid" in value) copy.onPaid = field13;
  if (field14 !== undefined || "due" in value) copy.due = field14;
  return copy;
};

const checkOrdersPrice = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(Number.isFinite(value.cents))) return false;
  return true;
};

const checkOrdersCopies = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  for (let index = 0, end = value.length; index < end; index++) {
    part = value[index];
    if (!(typeof part === "string" && ruleOrdersCopies(part) === true)) return false;
  }
  return true;
};

const checkOrdersPayment = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  switch (value.kind) {
    case "card": return checkOrdersCard(value, depthLeft, state);
    case "cash": return checkOrdersCash(value, depthLeft, state);
  }
  return false;
};

const checkOrdersCategory = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(typeof value.name === "string")) return false;
  if (!(checkOrdersChildren(value.children, depthLeft, state))) return false;
  return true;
};

const checkOrdersStock = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrdersStock["~kind"].passes(nodeOrdersStock, value, [(value: any) => value instanceof classOrdersStock, (value: any) => typeof value === "string", (value: any) => Number.isFinite(value)], undefined))) return false;
  return true;
};

const checkOrdersLabels = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrdersLabels["~kind"].passes(nodeOrdersLabels, value, [(value: any) => value instanceof classOrdersLabels, (value: any) => typeof value === "string"], undefined))) return false;
  return true;
};

const checkOrdersRoute = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrdersRoute["~kind"].passes(nodeOrdersRoute, value, [(value: any) => checkOrdersRoute_2(value, depthLeft, state), (value: any) => value === "from", (value: any) => Number.isFinite(value), (value: any) => typeof value === "boolean"], undefined))) return false;
  return true;
};

const checkOrdersHeaders = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeOrdersHeaders["~kind"].passes(nodeOrdersHeaders, value, [(value: any) => checkOrdersHeaders_2(value, depthLeft, state), (value: any) => checkOrdersHeaders_3(value, depthLeft, state), (value: any) => checkOrdersHeaders_4(value, depthLeft, state)], undefined))) return false;
  return true;
};

const checkOrdersDue = (value: any, depthLeft: any, state: any): any => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkOrdersDue_4(value, depthLeft, state);
};

const parseOrdersPrice = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, field0: any;
  field0 = value.cents;
  if (!(Number.isFinite(field0))) {
    failure = addField(failure, value, "cents", field0, expectedOrders_4);
  }
  if (!changed) {
    changed = lastUnknownOrdersPrice !== undefined && lastUnknownOrdersPrice in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "cents") continue;
        if (!(key in Object.prototype)) lastUnknownOrdersPrice = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "cents": field0 };
};

const parseOrdersCopies = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, outcome: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleOrdersCopies(item)) !== true ? failedRules(item, rulesOrders_4, 0, outcome, state.limit, state) : undefined;
    if (result !== undefined) {
      if ((failure = addItem(failure, value, index, result, expectedOrders_3)).count >= state.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseOrdersPayment = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  switch (value.kind) {
    case "card": return parseOrdersCard(value, state, depthLeft);
    case "cash": return parseOrdersCash(value, state, depthLeft);
  }
  return wrongTag(value, "kind", expectedOrders_12);
};

const parseOrdersCategory = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, result: any, field0: any, field1: any;
  field0 = value.name;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "name", field0, expectedOrders_3);
  }
  field1 = value.children;
  if (failure?.count >= state.limit) return failure;
  result = parseOrdersChildren(field1, state, depthLeft);
  if (result !== field1) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "children", result, expectedOrders_2)).count >= state.limit) return failure;
    } else {
      field1 = result;
      changed = true;
    }
  }
  if (!changed) {
    changed = lastUnknownOrdersCategory !== undefined && lastUnknownOrdersCategory in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "name" || key === "children")) continue;
        if (!(key in Object.prototype)) lastUnknownOrdersCategory = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "name": field0, "children": field1 };
};

const parseOrdersStock = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  result = parseOrdersStock_2(value, state, depthLeft);
  return result;
};

const parseOrdersLabels = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  result = parseOrdersLabels_2(value, state, depthLeft);
  return result;
};

const parseOrdersRoute = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrdersRoute["~kind"].parse(nodeOrdersRoute, value, partsOrders, state, depthLeft);
};

const parseOrdersHeaders = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrdersHeaders["~kind"].parse(nodeOrdersHeaders, value, partsOrders_2, state, depthLeft);
};

const parseOrdersDue = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeOrders, strategyOrdersDue);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeOrders);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const checkOrdersCard = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(typeof value.last4 === "string")) return false;
  return true;
};

const checkOrdersCash = (value: any, depthLeft: any, state: any): any => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  part = value.change;
  if (!((part === undefined || Number.isFinite(part)))) return false;
  return true;
};

const checkOrdersChildren = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkOrdersCategory(value[index], depthLeft, state))) return false;
  }
  return true;
};

const checkOrdersRoute_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(value.length >= 2)) return false;
  return true;
};

const checkOrdersHeaders_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  return true;
};

const checkOrdersHeaders_3 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (!(typeof value[key] === "string")) return false;
  }
  return true;
};

const checkOrdersHeaders_4 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  return true;
};

const checkOrdersDue_2 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part: any;
  part = value.at;
  if (!(part instanceof classOrdersAt_2 && ruleOrdersAt_2(part) === true)) return false;
  return true;
};

const checkOrdersDue_3 = (value: any, depthLeft: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(typeof value.at === "string")) return false;
  if (!(typeof value.zone === "string")) return false;
  return true;
};

const checkOrdersDue_4 = (value: any, depthLeft: any, state: any): any => {
  const start = state.visitCount;
  return checkOrdersDue_2(value, depthLeft, state) ||
    retryOrders(state, start) && checkOrdersDue_3(value, depthLeft, state);
};

const parseOrdersCard = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.kind;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "kind", field0, expectedOrders_3);
  }
  field1 = value.last4;
  if (!(typeof field1 === "string")) {
    failure = addField(failure, value, "last4", field1, expectedOrders_3);
  }
  if (!changed) {
    changed = lastUnknownOrdersCard !== undefined && lastUnknownOrdersCard in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "kind" || key === "last4")) continue;
        if (!(key in Object.prototype)) lastUnknownOrdersCard = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "kind": field0, "last4": field1 };
};

const parseOrdersCash = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.kind;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "kind", field0, expectedOrders_3);
  }
  field1 = value.change;
  if (!(field1 === undefined || Number.isFinite(field1))) {
    failure = addField(failure, value, "change", field1, expectedOrders_4);
  }
  if (!changed) {
    changed = lastUnknownOrdersCash !== undefined && lastUnknownOrdersCash in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "kind" || key === "change")) continue;
        if (!(key in Object.prototype)) lastUnknownOrdersCash = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  if (field1 !== undefined || "change" in value) {
    return { "kind": field0, "change": field1 };
  }
  return { "kind": field0 };
};

const parseOrdersChildren = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, item: any, copy: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseOrdersCategory(item, state, depthLeft);
    if (result !== item) {
      if (result instanceof Failure) {
        if ((failure = addItem(failure, value, index, result, expectedOrders)).count >= state.limit) return failure;
      } else {
        item = result;
        (copy ??= copyList(value))[index] = item;
      }
    }
  }
  return failure ?? copy ?? value;
};

const parseOrdersStock_2 = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrdersStock["~kind"].parse(nodeOrdersStock, value, partsOrders_3, state, depthLeft);
};

const parseOrdersLabels_2 = (value: any, state: any, depthLeft: any): any => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeOrdersLabels["~kind"].parse(nodeOrdersLabels, value, partsOrders_4, state, depthLeft);
};

const parseOrdersRoute_2 = (value: any, _state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  if (length < 2) return wrongLength(value, length, 2, Infinity);
  return value;
};

const parseOrdersRoute_3 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(value === "from") ? new Failure(value) : value;
  return result;
};

const parseOrdersRoute_4 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseOrdersRoute_5 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(typeof value === "boolean") ? new Failure(value) : value;
  return result;
};

const parseOrdersHeaders_2 = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return value;
};

const parseOrdersHeaders_3 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let failure: any, field: any;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    field = value[key];
    if (!(typeof field === "string")) {
      if ((failure = addItem(failure, value, key, field, expectedOrders_3)).count >= state.limit) return failure;
      continue;
    }
  }
  return failure ?? value;
};

const parseOrdersHeaders_4 = (value: any, _state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return value;
};

const parseOrdersDue_2 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 1;
  let changed = false;
  let failure: any, result: any, outcome: any, given: any, field0: any;
  field0 = value.at;
  given = field0;
  if (state.converts) {
    if (field0 !== undefined) field0 = handled(converterOrdersAt_2(field0));
  }
  if (field0 !== given && !Object.is(field0, given)) {
    changed = true;
  }
  result = !(field0 instanceof classOrdersAt_2) ? new Failure(field0) : (outcome = ruleOrdersAt_2(field0)) !== true ? failedRules(field0, rulesOrders_5, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    if ((failure = addField(failure, value, "at", result, expectedOrders_6)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownOrdersDue !== undefined && lastUnknownOrdersDue in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "at") continue;
        if (!(key in Object.prototype)) lastUnknownOrdersDue = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    if (state.remembers) failure.value = withSource(state, copyFields(value, namesOrders_2, [field0], false), value, namesOrders_2);
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "at": field0 }, value, namesOrders_2);
};

const parseOrdersDue_3 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure: any, field0: any, field1: any;
  field0 = value.at;
  if (!(typeof field0 === "string")) {
    if ((failure = addField(failure, value, "at", field0, expectedOrders_3)).count >= state.limit) return failure;
  }
  field1 = value.zone;
  if (!(typeof field1 === "string")) {
    if ((failure = addField(failure, value, "zone", field1, expectedOrders_3)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownOrdersDue_2 !== undefined && lastUnknownOrdersDue_2 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "at" || key === "zone")) continue;
        if (!(key in Object.prototype)) lastUnknownOrdersDue_2 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "at": field0, "zone": field1 }, value, namesOrders_3);
};

const parseOrdersStock_3 = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if ((value instanceof classOrdersStock_2 ? 1 : 0) + ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrders(value)) ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeOrders_2);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeOrders_2);
      break members;
    }
    if (value instanceof classOrdersStock_2) {
      result = value;
      break members;
    }
    if ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrders(value))) {
      result = parseOrdersStock_6(value, state, depthLeft);
      break members;
    }
    if (Array.isArray(value)) {
      result = parseOrdersStock_7(value, state, depthLeft);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseOrdersStock_4 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(typeof value === "string") ? new Failure(value) : value;
  return result;
};

const parseOrdersStock_5 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseOrdersLabels_3 = (value: any, state: any, depthLeft: any): any => {
  let result: any;
  members: {
    if ((value instanceof classOrdersLabels_2 ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const match: any = new UnionMatch(value, state, routeOrders_3);
      for (let member: any; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeOrders_3);
      break members;
    }
    if (value instanceof classOrdersLabels_2) {
      result = value;
      break members;
    }
    if (Array.isArray(value)) {
      result = parseOrdersLabels_5(value, state, depthLeft);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseOrdersLabels_4 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(typeof value === "string") ? new Failure(value) : value;
  return result;
};

const parseOrdersStock_6 = (value: any, state: any, depthLeft: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrders(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    state.score += 1;
  }
  return value;
};

const parseOrdersStock_7 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure: any, result: any, item: any, score: any;
  for (let index = 0; index < length; index++) {
    score = state.score;
    item = value[index];
    result = parseOrdersStock_9(item, state, depthLeft);
    if (result !== item) {
      if ((failure = addItem(failure, value, index, result, expectedOrders_2)).count >= state.limit) return failure;
      score = state.score;
    }
    state.score = score + 1;
  }
  return failure ?? value;
};

const parseOrdersStock_8 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(value instanceof classOrdersStock_2) ? new Failure(value) : value;
  return result;
};

const parseOrdersLabels_5 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let score: any;
  for (let index = 0; index < length; index++) {
    score = state.score;
    state.score = score + 1;
  }
  return value;
};

const parseOrdersLabels_6 = (value: any, _state: any, _depthLeft: any): any => {
  let result: any;
  result = !(value instanceof classOrdersLabels_2) ? new Failure(value) : value;
  return result;
};

const parseOrdersStock_9 = (value: any, state: any, depthLeft: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  if (length !== 2) return wrongLength(value, length, 2, 2);
  let score: any;
  score = state.score;
  state.score = score + 1;
  score = state.score;
  state.score = score + 1;
  return value;
};

const settingsOrders: any = {"maxIssues":100,"isExact":false};

const isObjectOrders: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value);

const rulesOrders: any = [ruleOrdersCount];

const rulesOrders_2: any = [ruleOrdersAt];

const rulesOrders_3: any = [ruleOrdersOnPaid];

const positionsOrders: any = /* @__PURE__ */ new Map<any, any>([["id", 0], ["count", 1], ["level", 2], ["at", 3], ["serial", 4], ["price", 5], ["copies", 6], ["payment", 7], ["category", 8], ["stock", 9], ["labels", 10], ["route", 11], ["headers", 12], ["onPaid", 13], ["due", 14]]);

const namesOrders: any = ["id","count","level","at","serial","price","copies","payment","category","stock","labels","route","headers","onPaid","due"];

const rulesOrders_4: any = [ruleOrdersCopies];

const partsOrders: any = [{ parse: parseOrdersRoute_2, expected: expectedOrders_2, takesPromise: false }, { parse: parseOrdersRoute_3, expected: expectedOrders_13, takesPromise: false }, { parse: parseOrdersRoute_4, expected: expectedOrders_4, takesPromise: false }, { parse: parseOrdersRoute_5, expected: expectedOrders_14, takesPromise: false }];

const partsOrders_2: any = [{ parse: parseOrdersHeaders_2, expected: expectedOrders, takesPromise: false }, { parse: parseOrdersHeaders_3, expected: expectedOrders, takesPromise: false }, { parse: parseOrdersHeaders_4, expected: expectedOrders_15, takesPromise: false }];

const memberOrders: any = { parse: parseOrdersDue_2, converts: true };

const memberOrders_2: any = { parse: parseOrdersDue_3 };

const routeOrders: any = [memberOrders, memberOrders_2];

const isPlainOrders: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const retryOrders: any = (state: any, start: any) => {
  if (state.visitCount - start > 32) state.memo ??= new Map();
  return !state.deep;
};

const partsOrders_3: any = [{ parse: parseOrdersStock_3, expected: expectedOrders_9, takesPromise: false }, { parse: parseOrdersStock_4, expected: expectedOrders_3, takesPromise: false }, { parse: parseOrdersStock_5, expected: expectedOrders_4, takesPromise: false }];

const partsOrders_4: any = [{ parse: parseOrdersLabels_3, expected: expectedOrders_10, takesPromise: false }, { parse: parseOrdersLabels_4, expected: expectedOrders_3, takesPromise: false }];

const rulesOrders_5: any = [ruleOrdersAt_2];

const namesOrders_2: any = ["at"];

const namesOrders_3: any = ["at","zone"];

const memberOrders_3: any = { parse: parseOrdersStock_8 };

const memberOrders_4: any = { parse: parseOrdersStock_6 };

const memberOrders_5: any = { parse: parseOrdersStock_7 };

const routeOrders_2: any = [memberOrders_3, memberOrders_4, memberOrders_5];

const memberOrders_6: any = { parse: parseOrdersLabels_6 };

const memberOrders_7: any = { parse: parseOrdersLabels_5 };

const routeOrders_3: any = [memberOrders_6, memberOrders_7];

let lastUnknownOrders: any;

let lastUnknownOrdersItems: any;

const nextOfOrdersItems: any = /* @__PURE__ */ new Int32Array(16);

let lastUnknownOrdersPrice: any;

let lastUnknownOrdersCategory: any;

let lastUnknownOrdersCard: any;

let lastUnknownOrdersCash: any;

let lastUnknownOrdersDue: any;

let lastUnknownOrdersDue_2: any;

export function isOrders(input: unknown): input is OrdersData {
  return guardOrders(input);
}

export const safeParseOrders: (input: unknown) => ParseResult<OrdersData> = parserOrders_2;

export const ordersSchema: Schema<OrdersData, InferInput<typeof ordersSource>> = /* @__PURE__ */ assemble(guardOrders, parserOrders_2, { source: () => /* @__PURE__ */ descriptionOf(ordersChecked) });

type Orders_has_changed_so_run_update = {
  type: "object",
  fields: {
    items: {
      type: "array",
      items: {
        type: "object",
        fields: {
          id: never,
          count: { type: "number", valid: never },
          level: {
            type: "literal",
            values: [],
            "~names"(list: { names: "low" | "high"; all: true }): void,
          },
          at: { type: "instance", of: typeof Date, valid: never },
          serial: { type: "bigint" },
          price: {
            type: "object",
            fields: { cents: { type: "number" } },
            "~names"(list: { names: "cents"; all: true }): void,
          },
          copies: { type: "array", items: { type: "string", valid: never } },
          payment: {
            type: "variant",
            key: "kind",
            cases: {
              card: {
                type: "object",
                fields: { last4: { type: "string" } },
                "~names"(list: { names: "last4"; all: true }): void,
              },
              cash: {
                type: "object",
                fields: { change: { type: "number", optional: true } },
                "~names"(list: { names: "change"; all: true }): void,
              },
            },
            "~names"(list: { names: "card" | "cash"; all: true }): void,
          },
          category: {
            type: "lazy",
            nullable: true,
            get: () => ({
              type: "object",
              fields: {
                name: { type: "string" },
                children: {
                  type: "array",
                  items: { type: "lazy", get: () => (OrdersShape) },
                },
              },
              "~names"(list: { names: "name" | "children"; all: true }): void,
            }),
          },
          stock: never,
          labels: never,
          route: never,
          headers: never,
          onPaid: { type: "unknown", optional: true, valid: never },
          due: {
            type: "union",
            optional: true,
            of: [
              {
                type: "object",
                fields: {
                  at: { type: "instance", of: typeof Date, valid: never },
                },
                "~names"(list: { names: "at"; all: true }): void,
              },
              {
                type: "object",
                fields: { at: { type: "string" }, zone: { type: "string" } },
                "~names"(list: { names: "at" | "zone"; all: true }): void,
              },
            ],
          },
        },
        "~names"(list: { names: "id" | "count" | "level" | "at" | "serial" | "price" | "copies" | "payment" | "category" | "stock" | "labels" | "route" | "headers" | "onPaid" | "due"; all: true }): void,
      },
    },
  },
  "~names"(list: { names: "items"; all: true }): void,
};

type OrdersShape = {
  type: "object",
  fields: { name: { type: "string" }, children: never },
  "~names"(list: { names: "name" | "children"; all: true }): void,
};
