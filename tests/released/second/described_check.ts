// Written by tiny-validator precompile ./described.ts orderDescription
// Do not edit it: change the source, and run tiny-validator update.
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
/* eslint-disable */
// biome-ignore-all lint: generated
import type { Infer, InferInput, ParseResult, Schema } from "@scope/tiny-validator";
import type { PrecompileAgainIfThisFails } from "@scope/tiny-validator/precompiled";
import { Failure, Trial, addField, addItem, assemble, descriptionOf, failedRules, holdsUndefined, listed, partOf, refusal, startRun, tooDeep, wrongLength, wrongTag } from "@scope/tiny-validator/precompiled";
import { orderDescription as orderSource } from "./described.ts";

type OrderData = PrecompileAgainIfThisFails<Infer<typeof orderSource>, Order_has_changed_so_run_update>;

const ruleOrderCount: any = /* @__PURE__ */ partOf(orderSource, ["fields","count","valid"]);
const ruleOrderAt: any = /* @__PURE__ */ partOf(orderSource, ["fields","at","valid"]);
const classOrderAt: any = Date;
const ruleOrderOnPaid: any = /* @__PURE__ */ partOf(orderSource, ["fields","onPaid","valid"]);
const ruleOrderCount_2: any = /* @__PURE__ */ partOf(orderSource, ["fields","count","valid"]);
const converterOrderAt: any = /* @__PURE__ */ partOf(orderSource, ["fields","at","convert"]);
const ruleOrderAt_2: any = /* @__PURE__ */ partOf(orderSource, ["fields","at","valid"]);
const classOrderAt_2: any = Date;
const converterOrderSerial: any = /* @__PURE__ */ partOf(orderSource, ["fields","serial","convert"]);
const ruleOrderOnPaid_2: any = /* @__PURE__ */ partOf(orderSource, ["fields","onPaid","valid"]);
const ruleOrderCopies: any = /* @__PURE__ */ partOf(orderSource, ["fields","copies","items","valid"]);
const viewOrderStock: any = /* @__PURE__ */ partOf(orderSource, ["fields","stock","~view"]);
const viewOrderLabels: any = /* @__PURE__ */ partOf(orderSource, ["fields","labels","~view"]);
const viewOrderRoute: any = /* @__PURE__ */ partOf(orderSource, ["fields","route","~view"]);
const ruleOrderRoute: any = /* @__PURE__ */ partOf(orderSource, ["fields","route","valid"]);
const viewOrderHeaders: any = /* @__PURE__ */ partOf(orderSource, ["fields","headers","~view"]);
const ruleOrderHeaders: any = /* @__PURE__ */ partOf(orderSource, ["fields","headers","valid"]);
const ruleOrderCopies_2: any = /* @__PURE__ */ partOf(orderSource, ["fields","copies","items","valid"]);
const converterOrderStock: any = /* @__PURE__ */ partOf(orderSource, ["fields","stock","convert",0]);
const stepOrderStock: any = /* @__PURE__ */ partOf(orderSource, ["fields","stock","~step"]);
const converterOrderLabels: any = /* @__PURE__ */ partOf(orderSource, ["fields","labels","convert",0]);
const stepOrderLabels: any = /* @__PURE__ */ partOf(orderSource, ["fields","labels","~step"]);
const stepOrderRoute: any = /* @__PURE__ */ partOf(orderSource, ["fields","route","~step"]);
const ruleOrderRoute_2: any = /* @__PURE__ */ partOf(orderSource, ["fields","route","valid"]);
const stepOrderHeaders: any = /* @__PURE__ */ partOf(orderSource, ["fields","headers","~step"]);
const ruleOrderHeaders_2: any = /* @__PURE__ */ partOf(orderSource, ["fields","headers","valid"]);
const classOrderStock: any = Map;
const classOrderLabels: any = Set;

const guardOrder = (value: any): any => {
  const room = 512;
  return checkOrder(value, room);
};

const parserOrder = (value: any): any => {
  const run = startRun(settingsOrder);
  const room = 512;
  const data = parseOrder(value, run, room);
  if (data instanceof Failure) return refusal(data, expectedOrder, 100);
  return { success: true, data };
};

const checkOrder = (value: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (room === 0) return false;
  room--;
  let part: any;
  if (!(typeof value.id === "string")) return false;
  part = value.count;
  if (!(Number.isFinite(part) && ruleOrderCount(part) === true)) return false;
  part = value.level;
  if (!((part === "low" || part === "high"))) return false;
  part = value.at;
  if (!(part instanceof classOrderAt && ruleOrderAt(part) === true)) return false;
  if (!(typeof value.serial === "bigint")) return false;
  if (!(checkOrderPrice(value.price, room))) return false;
  if (!(checkOrderCopies(value.copies, room))) return false;
  if (!(checkOrderPayment(value.payment, room))) return false;
  part = value.category;
  if (!((part === null || checkOrderCategory(part, room)))) return false;
  part = value.stock;
  if (!(checkOrderStock(part, room))) return false;
  part = value.labels;
  if (!(checkOrderLabels(part, room))) return false;
  part = value.route;
  if (!(checkOrderRoute(part, room))) return false;
  part = value.headers;
  if (!(checkOrderHeaders(part, room))) return false;
  part = value.onPaid;
  if (!((part === undefined || true && ruleOrderOnPaid(part) === true))) return false;
  return true;
};

const parseOrder = (value: any, run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let changed = false;
  let failure: any, result: any, outcome: any, given: any, field0: any, field1: any, field2: any, field3: any, field4: any, field5: any, field6: any, field7: any, field8: any, field9: any, field10: any, field11: any, field12: any, field13: any;
  field0 = value.id;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "id", field0, expectedOrder_2);
  }
  field1 = value.count;
  given = field1;
  if (field1 === undefined) field1 = 1;
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  result = !(Number.isFinite(field1)) ? new Failure(field1) : (outcome = ruleOrderCount_2(field1)) !== true ? failedRules(field1, rulesOrder, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "count", result, expectedOrder_3);
  }
  field2 = value.level;
  if (!((field2 === "low" || field2 === "high"))) {
    failure = addField(failure, value, "level", field2, expectedOrder_4);
  }
  field3 = value.at;
  given = field3;
  if (field3 !== undefined) field3 = converterOrderAt(field3);
  if (field3 !== given && !Object.is(field3, given)) {
    changed = true;
  }
  result = !(field3 instanceof classOrderAt_2) ? new Failure(field3) : (outcome = ruleOrderAt_2(field3)) !== true ? failedRules(field3, rulesOrder_2, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "at", result, expectedOrder_5);
  }
  field4 = value.serial;
  given = field4;
  if (field4 !== undefined) field4 = converterOrderSerial(field4);
  if (field4 !== given && !Object.is(field4, given)) {
    changed = true;
  }
  if (!(typeof field4 === "bigint")) {
    failure = addField(failure, value, "serial", field4, expectedOrder_6);
  }
  field5 = value.price;
  if (failure?.count >= run.limit) return failure;
  result = parseOrderPrice(field5, run, room);
  if (result !== field5) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "price", result, expectedOrder)).count >= run.limit) return failure;
    } else {
      field5 = result;
      changed = true;
    }
  }
  field6 = value.copies;
  result = parseOrderCopies(field6, run, room);
  if (result !== field6) {
    if ((failure = addField(failure, value, "copies", result, expectedOrder_7)).count >= run.limit) return failure;
  }
  field7 = value.payment;
  result = parseOrderPayment(field7, run, room);
  if (result !== field7) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "payment", result, expectedOrder)).count >= run.limit) return failure;
    } else {
      field7 = result;
      changed = true;
    }
  }
  field8 = value.category;
  if (!(field8 === null)) {
    result = parseOrderCategory(field8, run, room);
    if (result !== field8) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "category", result, expectedOrder_8)).count >= run.limit) return failure;
      } else {
        field8 = result;
        changed = true;
      }
    }
  }
  field9 = value.stock;
  if (!(field9 !== undefined || holdsUndefined(value, "stock"))) {
    if ((failure = addField(failure, value, "stock", undefined, expectedOrder_9)).count >= run.limit) return failure;
  } else {
    result = parseOrderStock(field9, run, room);
    if (result !== field9 && !Object.is(result, field9)) {
      if (result instanceof Failure) {
        given = field9;
        field9 = result.value;
        if (field9 !== given && !Object.is(field9, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "stock", result, expectedOrder_9)).count >= run.limit) return failure;
      } else {
        field9 = result;
        changed = true;
      }
    }
  }
  field10 = value.labels;
  if (!(field10 !== undefined || holdsUndefined(value, "labels"))) {
    if ((failure = addField(failure, value, "labels", undefined, expectedOrder_10)).count >= run.limit) return failure;
  } else {
    result = parseOrderLabels(field10, run, room);
    if (result !== field10 && !Object.is(result, field10)) {
      if (result instanceof Failure) {
        given = field10;
        field10 = result.value;
        if (field10 !== given && !Object.is(field10, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "labels", result, expectedOrder_10)).count >= run.limit) return failure;
      } else {
        field10 = result;
        changed = true;
      }
    }
  }
  field11 = value.route;
  if (!(field11 !== undefined || "route" in value)) {
    if ((failure = addField(failure, value, "route", undefined, expectedOrder_7)).count >= run.limit) return failure;
  } else {
    result = parseOrderRoute(field11, run, room);
    if (result !== field11) {
      if ((failure = addField(failure, value, "route", result, expectedOrder_7)).count >= run.limit) return failure;
    }
  }
  field12 = value.headers;
  if (!(field12 !== undefined || "headers" in value)) {
    if ((failure = addField(failure, value, "headers", undefined, expectedOrder)).count >= run.limit) return failure;
  } else {
    result = parseOrderHeaders(field12, run, room);
    if (result !== field12) {
      if ((failure = addField(failure, value, "headers", result, expectedOrder)).count >= run.limit) return failure;
    }
  }
  field13 = value.onPaid;
  result = field13 === undefined ? undefined : (outcome = ruleOrderOnPaid_2(field13)) !== true ? failedRules(field13, rulesOrder_3, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "onPaid", result, expectedOrder_11);
  }
  if (!changed) {
    let next = 0;
    for (const key in value) {
      if (next < 14 && key === namesOrder[next++]) continue;
      next = afterOrder.get(key) ?? 0;
      if (next > 0) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  const copy: any = { "id": field0, "count": field1, "level": field2, "at": field3, "serial": field4, "price": field5, "copies": field6, "payment": field7, "category": field8 };
  if (field9 !== undefined || holdsUndefined(value, "stock")) copy.stock = field9;
  if (field10 !== undefined || holdsUndefined(value, "labels")) copy.labels = field10;
  if (field11 !== undefined || "route" in value) copy.route = field11;
  if (field12 !== undefined || "headers" in value) copy.headers = field12;
  if (field13 !== undefined || "onPaid" in value) copy.onPaid = field13;
  return copy;
};

const checkOrderPrice = (value: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(Number.isFinite(value.cents))) return false;
  return true;
};

const checkOrderCopies = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  let part: any;
  for (let index = 0, end = value.length; index < end; index++) {
    part = value[index];
    if (!(typeof part === "string" && ruleOrderCopies(part) === true)) return false;
  }
  return true;
};

const checkOrderPayment = (value: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  switch (value.kind) {
    case "card": return checkOrderCard(value, room);
    case "cash": return checkOrderCash(value, room);
  }
  return false;
};

const checkOrderCategory = (value: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(typeof value.name === "string")) return false;
  if (!(checkOrderChildren(value.children, room))) return false;
  return true;
};

const checkOrderStock = (value: any, room: any): any => {
  if (room === 0) return false;
  room--;
  return checkOrderStock_2(viewOrderStock(value), room);
};

const checkOrderLabels = (value: any, room: any): any => {
  if (room === 0) return false;
  room--;
  return checkOrderLabels_2(viewOrderLabels(value), room);
};

const checkOrderRoute = (value: any, room: any): any => {
  if (room === 0) return false;
  room--;
  return checkOrderRoute_2(viewOrderRoute(value), room) && ruleOrderRoute(value) === true;
};

const checkOrderHeaders = (value: any, room: any): any => {
  if (room === 0) return false;
  room--;
  return checkOrderHeaders_2(viewOrderHeaders(value), room) && ruleOrderHeaders(value) === true;
};

const parseOrderPrice = (value: any, _run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let changed = false;
  let failure: any, field0: any;
  field0 = value.cents;
  if (!(Number.isFinite(field0))) {
    failure = addField(failure, value, "cents", field0, expectedOrder_3);
  }
  if (!changed) {
    for (const key in value) {
      if (key === "cents") continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "cents": field0 };
};

const parseOrderCopies = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure: any, result: any, outcome: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleOrderCopies_2(item)) !== true ? failedRules(item, rulesOrder_4, 0, outcome, run.limit, run) : undefined;
    if (result !== undefined) {
      if ((failure = addItem(failure, value, index, result, expectedOrder_2)).count >= run.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseOrderPayment = (value: any, run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  switch (value.kind) {
    case "card": return parseOrderCard(value, run, room);
    case "cash": return parseOrderCash(value, run, room);
  }
  return wrongTag(value, "kind", expectedOrder_12);
};

const parseOrderCategory = (value: any, run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let changed = false;
  let failure: any, result: any, field0: any, field1: any;
  field0 = value.name;
  if (!(typeof field0 === "string")) {
    failure = addField(failure, value, "name", field0, expectedOrder_2);
  }
  field1 = value.children;
  if (failure?.count >= run.limit) return failure;
  result = parseOrderChildren(field1, run, room);
  if (result !== field1) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "children", result, expectedOrder_7)).count >= run.limit) return failure;
    } else {
      field1 = result;
      changed = true;
    }
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "name" || key === "children")) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "name": field0, "children": field1 };
};

const parseOrderStock = (value: any, run: any, room: any): any => {
  let result: any;
  if (value !== undefined) value = converterOrderStock(value);
  result = room === 0 ? tooDeep(value, 512) : stepOrderStock(value, (value: any) => parseOrderStock_3(value, run, room - 1), [(value: any) => parseOrderStock_2(value, run, room - 1), expectedOrder_7]);
  return result;
};

const parseOrderLabels = (value: any, run: any, room: any): any => {
  let result: any;
  if (value !== undefined) value = converterOrderLabels(value);
  result = room === 0 ? tooDeep(value, 512) : stepOrderLabels(value, (value: any) => parseOrderLabels_3(value, run, room - 1), [(value: any) => parseOrderLabels_2(value, run, room - 1), expectedOrder_7]);
  return result;
};

const parseOrderRoute = (value: any, run: any, room: any): any => {
  let result: any, outcome: any;
  result = room === 0 ? tooDeep(value, 512) : stepOrderRoute(value, (value: any) => parseOrderRoute_3(value, run, room - 1), [(value: any) => parseOrderRoute_2(value, run, room - 1), expectedOrder_7]);
  if (!(result instanceof Failure)) {
    result = (outcome = ruleOrderRoute_2(value)) !== true ? failedRules(value, rulesOrder_5, 0, outcome, run.limit, run) : result;
  }
  return result;
};

const parseOrderHeaders = (value: any, run: any, room: any): any => {
  let result: any, outcome: any;
  result = room === 0 ? tooDeep(value, 512) : stepOrderHeaders(value, (value: any) => parseOrderHeaders_3(value, run, room - 1), [(value: any) => parseOrderHeaders_2(value, run, room - 1), expectedOrder_7]);
  if (!(result instanceof Failure)) {
    result = (outcome = ruleOrderHeaders_2(value)) !== true ? failedRules(value, rulesOrder_6, 0, outcome, run.limit, run) : result;
  }
  return result;
};

const checkOrderCard = (value: any, room: any): any => {
  if (room === 0) return false;
  room--;
  if (!(typeof value.last4 === "string")) return false;
  return true;
};

const checkOrderCash = (value: any, room: any): any => {
  if (room === 0) return false;
  room--;
  let part: any;
  part = value.change;
  if (!((part === undefined || Number.isFinite(part)))) return false;
  return true;
};

const checkOrderChildren = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkOrderCategory(value[index], room))) return false;
  }
  return true;
};

const checkOrderStock_2 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkOrderStock_3(value[index], room))) return false;
  }
  return true;
};

const checkOrderLabels_2 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(typeof value[index] === "string")) return false;
  }
  return true;
};

const checkOrderRoute_2 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(value.length === 3)) return false;
  if (!(checkOrderRoute_3(value[0], room))) return false;
  if (!(checkOrderRoute_4(value[1], room))) return false;
  if (!(checkOrderRoute_5(value[2], room))) return false;
  return true;
};

const checkOrderHeaders_2 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(value.length === 2)) return false;
  if (!(checkOrderHeaders_3(value[0], room))) return false;
  if (!(checkOrderHeaders_4(value[1], room))) return false;
  return true;
};

const parseOrderCard = (value: any, _run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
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
    for (const key in value) {
      if ((key === "kind" || key === "last4")) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "kind": field0, "last4": field1 };
};

const parseOrderCash = (value: any, _run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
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
    for (const key in value) {
      if ((key === "kind" || key === "change")) continue;
      changed = true;
      break;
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

const parseOrderChildren = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure: any, result: any, item: any, copy: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseOrderCategory(item, run, room);
    if (result !== item) {
      if (result instanceof Failure) {
        if ((failure = addItem(failure, value, index, result, expectedOrder)).count >= run.limit) return failure;
      } else {
        item = result;
        (copy ??= value.slice())[index] = item;
      }
    }
  }
  return failure ?? copy ?? value;
};

const parseOrderStock_2 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure: any, result: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseOrderStock_4(item, run, room);
    if (result !== item) {
      if ((failure = addItem(failure, value, index, result, expectedOrder_7)).count >= run.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseOrderStock_3 = (value: any, run: any, room: any): any => {
  let result: any;
  members: {
    if ((value instanceof classOrderStock ? 1 : 0) + ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value)) ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const trial: any = new Trial(value, run, routeOrder, listed);
      for (let member: any; (member = trial.next());) {
        trial.take(member.parse(value, run, room));
      }
      result = trial.end(room, routeOrder);
      break members;
    }
    if (value instanceof classOrderStock) {
      result = value;
      break members;
    }
    if ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) {
      result = parseOrderStock_5(value, run, room);
      break members;
    }
    if (Array.isArray(value)) {
      result = parseOrderStock_6(value, run, room);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseOrderLabels_2 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    if (!(typeof item === "string")) {
      if ((failure = addItem(failure, value, index, item, expectedOrder_2)).count >= run.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseOrderLabels_3 = (value: any, run: any, room: any): any => {
  let result: any;
  members: {
    if ((value instanceof classOrderLabels ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const trial: any = new Trial(value, run, routeOrder_2, listed);
      for (let member: any; (member = trial.next());) {
        trial.take(member.parse(value, run, room));
      }
      result = trial.end(room, routeOrder_2);
      break members;
    }
    if (value instanceof classOrderLabels) {
      result = value;
      break members;
    }
    if (Array.isArray(value)) {
      result = parseOrderStock_6(value, run, room);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseOrderRoute_2 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 3) return wrongLength(value, length, 3, 3);
  let failure: any, result: any, item: any;
  item = value[0];
  result = parseOrderRoute_4(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 0, result, expectedOrder_7)).count >= run.limit) return failure;
  }
  item = value[1];
  result = parseOrderRoute_5(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 1, result, expectedOrder_7)).count >= run.limit) return failure;
  }
  item = value[2];
  result = parseOrderRoute_6(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 2, result, expectedOrder_7)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseOrderRoute_3 = (value: any, _run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length < 2) return wrongLength(value, length, 2, Infinity);
  return value;
};

const parseOrderHeaders_2 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 2) return wrongLength(value, length, 2, 2);
  let failure: any, result: any, item: any;
  item = value[0];
  result = parseOrderHeaders_4(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 0, result, expectedOrder)).count >= run.limit) return failure;
  }
  item = value[1];
  result = parseOrderHeaders_5(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 1, result, expectedOrder_13)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseOrderHeaders_3 = (value: any, _run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  return value;
};

const checkOrderStock_3 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(value.length === 2)) return false;
  if (!(typeof value[0] === "string")) return false;
  if (!(Number.isFinite(value[1]))) return false;
  return true;
};

const checkOrderRoute_3 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(value.length === 1)) return false;
  let part: any;
  part = value[0];
  if (!(part === "from")) return false;
  return true;
};

const checkOrderRoute_4 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(Number.isFinite(value[index]))) return false;
  }
  return true;
};

const checkOrderRoute_5 = (value: any, room: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) return false;
  room--;
  if (!(value.length === 1)) return false;
  if (!(typeof value[0] === "boolean")) return false;
  return true;
};

const checkOrderHeaders_3 = (value: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return false;
  if (room === 0) return false;
  room--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (!(typeof value[key] === "string")) return false;
  }
  return true;
};

const checkOrderHeaders_4 = (value: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) return false;
  if (room === 0) return false;
  room--;
  return true;
};

const parseOrderStock_4 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 2) return wrongLength(value, length, 2, 2);
  let failure: any, item: any;
  item = value[0];
  if (!(typeof item === "string")) {
    if ((failure = addItem(failure, value, 0, item, expectedOrder_2)).count >= run.limit) return failure;
  }
  item = value[1];
  if (!(Number.isFinite(item))) {
    if ((failure = addItem(failure, value, 1, item, expectedOrder_3)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseOrderStock_5 = (value: any, run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    run.score += 1;
  }
  return value;
};

const parseOrderStock_6 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let score: any;
  for (let index = 0; index < length; index++) {
    score = run.score;
    run.score = score + 1;
  }
  return value;
};

const parseOrderStock_7 = (value: any, _run: any, _room: any): any => {
  let result: any;
  result = !(value instanceof classOrderStock) ? new Failure(value) : value;
  return result;
};

const parseOrderLabels_4 = (value: any, _run: any, _room: any): any => {
  let result: any;
  result = !(value instanceof classOrderLabels) ? new Failure(value) : value;
  return result;
};

const parseOrderRoute_4 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 1) return wrongLength(value, length, 1, 1);
  let failure: any, item: any;
  item = value[0];
  if (!(item === "from")) {
    if ((failure = addItem(failure, value, 0, item, expectedOrder_14)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseOrderRoute_5 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    if (!(Number.isFinite(item))) {
      if ((failure = addItem(failure, value, index, item, expectedOrder_3)).count >= run.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseOrderRoute_6 = (value: any, run: any, room: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 1) return wrongLength(value, length, 1, 1);
  let failure: any, item: any;
  item = value[0];
  if (!(typeof item === "boolean")) {
    if ((failure = addItem(failure, value, 0, item, expectedOrder_15)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseOrderHeaders_4 = (value: any, run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let failure: any, field: any;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    field = value[key];
    if (!(typeof field === "string")) {
      if ((failure = addItem(failure, value, key, field, expectedOrder_2)).count >= run.limit) return failure;
      continue;
    }
  }
  return failure ?? value;
};

const parseOrderHeaders_5 = (value: any, _run: any, room: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  return value;
};

const expectedOrder: any = { text: "an object" };

const settingsOrder: any = { maxIssues: 100 };

const isObjectOrder: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value);

const expectedOrder_2: any = { text: "a string" };

const rulesOrder: any = [ruleOrderCount_2];

const expectedOrder_3: any = { text: "a number" };

const expectedOrder_4: any = { text: "\"low\" or \"high\"", code: "invalid_value" };

const rulesOrder_2: any = [ruleOrderAt_2];

const expectedOrder_5: any = { text: "an instance of Date or text such as 2027-02-28 or 2027-02-28T09:30:00Z", onText: "expected a date, such as 2027-02-28 or 2027-02-28T09:30:00Z" };

const expectedOrder_6: any = { text: "a bigint or text of digits, such as -15", onText: "expected a whole number, such as 12" };

const expectedOrder_7: any = { text: "an array" };

const expectedOrder_8: any = { text: "an object or null" };

const expectedOrder_9: any = { text: "an instance of Map or a plain object or an array" };

const expectedOrder_10: any = { text: "an instance of Set or an array" };

const rulesOrder_3: any = [ruleOrderOnPaid_2];

const expectedOrder_11: any = { text: "a value" };

const afterOrder: any = /* @__PURE__ */ new Map<any, any>([["id", 1], ["count", 2], ["level", 3], ["at", 4], ["serial", 5], ["price", 6], ["copies", 7], ["payment", 8], ["category", 9], ["stock", 10], ["labels", 11], ["route", 12], ["headers", 13], ["onPaid", 14]]);

const namesOrder: any = ["id","count","level","at","serial","price","copies","payment","category","stock","labels","route","headers","onPaid"];

const rulesOrder_4: any = [ruleOrderCopies_2];

const expectedOrder_12: any = { text: "\"card\" or \"cash\"", code: "invalid_tag" };

const rulesOrder_5: any = [ruleOrderRoute_2];

const rulesOrder_6: any = [ruleOrderHeaders_2];

const isPlainOrder: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const memberOrder: any = { parse: parseOrderStock_7 };

const memberOrder_2: any = { parse: parseOrderStock_5 };

const memberOrder_3: any = { parse: parseOrderStock_6 };

const routeOrder: any = [memberOrder, memberOrder_2, memberOrder_3];

const memberOrder_4: any = { parse: parseOrderLabels_4 };

const routeOrder_2: any = [memberOrder_4, memberOrder_3];

const expectedOrder_13: any = { text: "a plain object" };

const expectedOrder_14: any = { text: "\"from\"", code: "invalid_value" };

const expectedOrder_15: any = { text: "a boolean" };

export function isOrder(input: unknown): input is OrderData {
  return guardOrder(input);
}

export const safeParseOrder: (input: unknown) => ParseResult<OrderData> = parserOrder;

export const orderSchema: Schema<OrderData, InferInput<typeof orderSource>> = /* @__PURE__ */ assemble(guardOrder, parserOrder, { source: () => /* @__PURE__ */ descriptionOf(orderSource) });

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
  },
  "~names"(list: { names: "id" | "count" | "level" | "at" | "serial" | "price" | "copies" | "payment" | "category" | "stock" | "labels" | "route" | "headers" | "onPaid"; all: true }): void,
};

type OrderShape = {
  type: "object",
  fields: { name: { type: "string" }, children: never },
  "~names"(list: { names: "name" | "children"; all: true }): void,
};
