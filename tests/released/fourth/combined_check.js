// Written by tiny-validator precompile ../third/combined.ts
// Do not edit it: change the source, and run tiny-validator update.
// Checksum: 1qnknjx
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
/* eslint-disable */
// biome-ignore-all lint: generated
import { Failure, UnionMatch, addField, addItem, assemble, byTag, copyFields, copyList, copyOthers, descriptionOf, failedRules, handled, holdsUndefined, partAt, recall, refusal, remember, startParse, tooDeep, unchanged, withSource, withUnknownKeys, withinStack, wrongLength } from "@scope/tiny-validator/precompiled";
import { basket as basketSource } from "../third/combined.ts";

// The description is imported, because something in the field "price" cannot be copied.
const basketChecked = /* @__PURE__ */ unchanged(basketSource, "basket", "1humx45");

const expectedBasket = { text: "an object" };
const nodeBasketFilled = /* @__PURE__ */ partAt(basketChecked, ["fields","filled"]);
const ruleBasketSeconds = /* @__PURE__ */ partAt(basketChecked, ["fields","seconds","~output",0,"valid",0]);
const classBasketSeconds = /* @__PURE__ */ partAt(basketChecked, ["fields","seconds","~output",0,"of"]);
const expectedBasket_2 = { text: "a number or text such as -1.5", onText: "expected a number, such as 12 or -1.5" };
const expectedBasket_3 = { text: "a number" };
const expectedBasket_4 = { text: "an instance of Map or a plain object or an array" };
const expectedBasket_5 = { text: "an instance of Set or an array" };
const expectedBasket_6 = { text: "an array" };
const ruleBasketPrice = /* @__PURE__ */ partAt(basketChecked, ["fields","price","~output",0,"valid",0]);
const ruleBasketPrice_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","price","valid",0]);
const nodeBasketSafe = /* @__PURE__ */ partAt(basketChecked, ["fields","safe","get"]);
const nodeBasketStock = /* @__PURE__ */ partAt(basketChecked, ["fields","stock"]);
const classBasketStock = /* @__PURE__ */ partAt(basketChecked, ["fields","stock","~output",0,"of"]);
const ruleBasketStock = /* @__PURE__ */ partAt(basketChecked, ["fields","stock","~output",1,"valid",0]);
const ruleBasketStock_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","stock","valid",0]);
const nodeBasketNames = /* @__PURE__ */ partAt(basketChecked, ["fields","names"]);
const classBasketNames = /* @__PURE__ */ partAt(basketChecked, ["fields","names","~output",0,"of"]);
const nodeBasketRoute = /* @__PURE__ */ partAt(basketChecked, ["fields","route"]);
const ruleBasketSpan = /* @__PURE__ */ partAt(basketChecked, ["fields","span","valid",0]);
const converterBasketPrice = /* @__PURE__ */ partAt(basketChecked, ["fields","price","convert",0]);
const expectedBasket_7 = { text: "a string" };
const strategyBasketVersion = /* @__PURE__ */ byTag("v");
const nodeBasketCents = /* @__PURE__ */ partAt(basketChecked, ["fields","loose","fields","cents","get"]);
const ruleBasketA = /* @__PURE__ */ partAt(basketChecked, ["fields","filled","~output",0,"fields","a","valid",0]);
const ruleBasketIds = /* @__PURE__ */ partAt(basketChecked, ["fields","sent","~output",0,"fields","ids","items","valid"]);
const nodeBasketPrice = /* @__PURE__ */ partAt(basketChecked, ["fields","price"]);
const ruleBasketStock_3 = /* @__PURE__ */ partAt(basketChecked, ["fields","stock","~input",1,"valid",0]);
const converterBasketStock = /* @__PURE__ */ partAt(basketChecked, ["fields","stock","~input",2,"convert",0]);
const expectedBasket_8 = { text: "1", code: "invalid_value" };
const expectedBasket_9 = { text: "2", code: "invalid_value" };
const ruleBasketA_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","filled","~input",0,"fields","a","valid",0]);
const nodeBasketSent = /* @__PURE__ */ partAt(basketChecked, ["fields","sent"]);
const nodeBasketSeconds = /* @__PURE__ */ partAt(basketChecked, ["fields","seconds"]);
const expectedBasket_10 = { text: "an instance of Date" };
const ruleBasketPrice_3 = /* @__PURE__ */ partAt(basketChecked, ["fields","price","~input",1,"valid",0]);
const expectedBasket_11 = { text: "a value" };
const classBasketStock_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","stock","~input",0,"of",0,"of"]);
const classBasketNames_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","names","~input",0,"of",0,"of"]);
const expectedBasket_12 = { text: "an instance of Set" };
const ruleBasketSeconds_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","seconds","~input",1,"valid",0]);
const classBasketSeconds_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","seconds","~input",1,"of"]);
const nodeBasketCents_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","loose","fields","cents","get","~input",0]);
const nodeBasketSafe_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","safe","get","~input",0]);
const nodeBasketIds = /* @__PURE__ */ partAt(basketChecked, ["fields","sent","~input",0,"fields","ids"]);
const classBasketIds = /* @__PURE__ */ partAt(basketChecked, ["fields","sent","~input",0,"fields","ids","~input",0,"of"]);
const converterBasketIds = /* @__PURE__ */ partAt(basketChecked, ["fields","sent","~input",0,"fields","ids","~input",1,"convert"]);
const expectedBasket_13 = { text: "a bigint" };
const nodeBasketIds_2 = /* @__PURE__ */ partAt(basketChecked, ["fields","sent","~input",0,"fields","ids","~input",1,"items"]);

const guardBasket = (value) => {
  const depthLeft = 512;
  const state = { deep: false, visitCount: 0, memo: undefined, "~cache": undefined };
  return checkBasket(value, depthLeft, state);
};

const parserBasket = (value, depthLeft) => {
  const state = startParse(settingsBasket);
  const data = parseBasket(value, state, depthLeft);
  if (data instanceof Failure) return refusal(data, expectedBasket, 100);
  return { success: true, data };
};

const parserBasket_2 = (value) => {
  return withinStack(parserBasket, value, 512);
};

const checkBasket = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part;
  part = value.price;
  if (!((part === undefined || checkBasketPrice(part, depthLeft, state)))) return false;
  part = value.loose;
  if (!((part === undefined || checkBasketLoose(part, depthLeft, state)))) return false;
  part = value.safe;
  if (!((part === undefined || checkBasketSafe(part, depthLeft, state)))) return false;
  part = value.stock;
  if (!((part === undefined || checkBasketStock(part, depthLeft, state)))) return false;
  part = value.names;
  if (!((part === undefined || checkBasketNames(part, depthLeft, state)))) return false;
  part = value.route;
  if (!((part === undefined || checkBasketRoute(part, depthLeft, state)))) return false;
  part = value.span;
  if (!((part === undefined || checkBasketSpan(part, depthLeft, state)))) return false;
  part = value.version;
  if (!((part === undefined || checkBasketVersion(part, depthLeft, state)))) return false;
  part = value.filled;
  if (!((part === undefined && nodeBasketFilled["~kind"].passesEmpty(nodeBasketFilled, part) || checkBasketFilled(part, depthLeft, state)))) return false;
  part = value.sent;
  if (!((part === undefined || checkBasketSent(part, depthLeft, state)))) return false;
  part = value.seconds;
  if (!((part === undefined || part instanceof classBasketSeconds && ruleBasketSeconds(part) === true))) return false;
  part = value.either;
  if (!((part === undefined || checkBasketEither(part, depthLeft, state)))) return false;
  return true;
};

const parseBasket = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure, result, given, field0, field1, field2, field3, field4, field5, field6, field7, field8, field9, field10, field11;
  field0 = value.price;
  if (field0 !== undefined) {
    result = parseBasketPrice(field0, state, depthLeft);
    if (result !== field0 && !Object.is(result, field0)) {
      if (result instanceof Failure) {
        given = field0;
        field0 = result.value;
        if (field0 !== given && !Object.is(field0, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "price", result, expectedBasket_2)).count >= state.limit) return failure;
      } else {
        field0 = result;
        changed = true;
      }
    }
  }
  field1 = value.loose;
  if (!(field1 === undefined)) {
    result = parseBasketLoose(field1, state, depthLeft);
    if (result !== field1) {
      if (result instanceof Failure) {
        given = field1;
        field1 = result.value;
        if (field1 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "loose", result, expectedBasket)).count >= state.limit) return failure;
      } else {
        field1 = result;
        changed = true;
      }
    }
  }
  field2 = value.safe;
  if (field2 !== undefined) {
    result = parseBasketSafe(field2, state, depthLeft);
    if (result !== field2 && !Object.is(result, field2)) {
      if (result instanceof Failure) {
        given = field2;
        field2 = result.value;
        if (field2 !== given && !Object.is(field2, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "safe", result, expectedBasket_3)).count >= state.limit) return failure;
      } else {
        field2 = result;
        changed = true;
      }
    }
  }
  field3 = value.stock;
  if (field3 !== undefined) {
    result = parseBasketStock(field3, state, depthLeft);
    if (result !== field3 && !Object.is(result, field3)) {
      if (result instanceof Failure) {
        given = field3;
        field3 = result.value;
        if (field3 !== given && !Object.is(field3, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "stock", result, expectedBasket_4)).count >= state.limit) return failure;
      } else {
        field3 = result;
        changed = true;
      }
    }
  }
  field4 = value.names;
  if (field4 !== undefined) {
    result = parseBasketNames(field4, state, depthLeft);
    if (result !== field4 && !Object.is(result, field4)) {
      if (result instanceof Failure) {
        given = field4;
        field4 = result.value;
        if (field4 !== given && !Object.is(field4, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "names", result, expectedBasket_5)).count >= state.limit) return failure;
      } else {
        field4 = result;
        changed = true;
      }
    }
  }
  field5 = value.route;
  if (!(field5 === undefined)) {
    result = parseBasketRoute(field5, state, depthLeft);
    if (result !== field5) {
      if (result instanceof Failure) {
        given = field5;
        field5 = result.value;
        if (field5 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "route", result, expectedBasket_6)).count >= state.limit) return failure;
      } else {
        field5 = result;
        changed = true;
      }
    }
  }
  field6 = value.span;
  if (!(field6 === undefined)) {
    result = parseBasketSpan(field6, state, depthLeft);
    if (result !== field6) {
      if (result instanceof Failure) {
        given = field6;
        field6 = result.value;
        if (field6 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "span", result, expectedBasket)).count >= state.limit) return failure;
      } else {
        field6 = result;
        changed = true;
      }
    }
  }
  field7 = value.version;
  if (!(field7 === undefined)) {
    result = parseBasketVersion(field7, state, depthLeft);
    if (result !== field7) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "version", result, expectedBasket)).count >= state.limit) return failure;
      } else {
        field7 = result;
        changed = true;
      }
    }
  }
  field8 = value.filled;
  if (!(field8 === undefined)) {
    result = parseBasketFilled(field8, state, depthLeft);
    if (result !== field8) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "filled", result, expectedBasket)).count >= state.limit) return failure;
      } else {
        field8 = result;
        changed = true;
      }
    }
  }
  field9 = value.sent;
  if (field9 !== undefined) {
    result = parseBasketSent(field9, state, depthLeft);
    if (result !== field9 && !Object.is(result, field9)) {
      if (result instanceof Failure) {
        given = field9;
        field9 = result.value;
        if (field9 !== given && !Object.is(field9, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "sent", result, expectedBasket)).count >= state.limit) return failure;
      } else {
        field9 = result;
        changed = true;
      }
    }
  }
  field10 = value.seconds;
  if (field10 !== undefined) {
    result = parseBasketSeconds(field10, state, depthLeft);
    if (result !== field10 && !Object.is(result, field10)) {
      if (result instanceof Failure) {
        given = field10;
        field10 = result.value;
        if (field10 !== given && !Object.is(field10, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "seconds", result, expectedBasket_3)).count >= state.limit) return failure;
      } else {
        field10 = result;
        changed = true;
      }
    }
  }
  field11 = value.either;
  if (!(field11 === undefined)) {
    result = parseBasketEither(field11, state, depthLeft);
    if (result !== field11) {
      if (result instanceof Failure) {
        given = field11;
        field11 = result.value;
        if (field11 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "either", result, expectedBasket)).count >= state.limit) return failure;
      } else {
        field11 = result;
        changed = true;
      }
    }
  }
  if (!changed) {
    changed = lastUnknownBasket !== undefined && lastUnknownBasket in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "price" || key === "loose" || key === "safe" || key === "stock" || key === "names" || key === "route" || key === "span" || key === "version" || key === "filled" || key === "sent" || key === "seconds" || key === "either")) continue;
        if (!(key in Object.prototype)) lastUnknownBasket = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  const copy = {  };
  if (field0 !== undefined || holdsUndefined(value, "price")) copy.price = field0;
  if (field1 !== undefined || "loose" in value) copy.loose = field1;
  if (field2 !== undefined || holdsUndefined(value, "safe")) copy.safe = field2;
  if (field3 !== undefined || holdsUndefined(value, "stock")) copy.stock = field3;
  if (field4 !== undefined || holdsUndefined(value, "names")) copy.names = field4;
  if (field5 !== undefined || "route" in value) copy.route = field5;
  if (field6 !== undefined || "span" in value) copy.span = field6;
  if (field7 !== undefined || "version" in value) copy.version = field7;
  if (field8 !== undefined || "filled" in value) copy.filled = field8;
  if (field9 !== undefined || holdsUndefined(value, "sent")) copy.sent = field9;
  if (field10 !== undefined || holdsUndefined(value, "seconds")) copy.seconds = field10;
  if (field11 !== undefined || "either" in value) copy.either = field11;
  return copy;
};

const checkBasketPrice = (value, _depthLeft, _state) => {
  if (typeof value !== "object" || value === null) return Number.isFinite(value) && ruleBasketPrice(value) === true && ruleBasketPrice_2(value) === true;
  if (Array.isArray(value)) return false;
  return false;
};

const checkBasketLoose = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!("cents" in value)) return false;
  if (!(checkBasketCents(value.cents, depthLeft, state))) return false;
  return true;
};

const checkBasketSafe = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeBasketSafe["~kind"].passes(nodeBasketSafe, value, [(value) => Number.isFinite(value), (value) => true], undefined))) return false;
  return true;
};

const checkBasketStock = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeBasketStock["~kind"].passes(nodeBasketStock, value, [(value) => value instanceof classBasketStock, (value) => typeof value === "string" && ruleBasketStock(value) === true, (value) => Number.isFinite(value)], undefined))) return false;
  if (!(ruleBasketStock_2(value) === true)) return false;
  return true;
};

const checkBasketNames = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeBasketNames["~kind"].passes(nodeBasketNames, value, [(value) => value instanceof classBasketNames, (value) => typeof value === "string" && ruleBasketStock(value) === true], undefined))) return false;
  return true;
};

const checkBasketRoute = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeBasketRoute["~kind"].passes(nodeBasketRoute, value, [(value) => checkBasketRoute_2(value, depthLeft, state), (value) => typeof value === "string" && ruleBasketStock(value) === true, (value) => Number.isFinite(value), (value) => typeof value === "string" && ruleBasketStock(value) === true], undefined))) return false;
  return true;
};

const checkBasketSpan = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part;
  if (!(Number.isFinite(value.from))) return false;
  if (!(Number.isFinite(value.to))) return false;
  part = value.note;
  if (!(typeof part === "string" && ruleBasketStock(part) === true)) return false;
  if (!(ruleBasketSpan(value) === true)) return false;
  return true;
};

const checkBasketVersion = (value, depthLeft, state) => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  switch (value.v) {
    case 1: return checkBasketVersion_2(value, depthLeft, state);
    case 2: return checkBasketVersion_3(value, depthLeft, state);
  }
  return false;
};

const checkBasketFilled = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeBasketFilled["~kind"].passes(nodeBasketFilled, value, [(value) => checkBasketFilled_2(value, depthLeft, state)], undefined))) return false;
  return true;
};

const checkBasketSent = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(checkBasketIds(value.ids, depthLeft, state))) return false;
  return true;
};

const checkBasketEither = (value, depthLeft, state) => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkBasketEither_4(value, depthLeft, state);
};

const parseBasketPrice = (value, state, depthLeft) => {
  let result, outcome;
  const sent = value;
  if (value !== undefined) value = handled(converterBasketPrice(value));
  if (value !== sent && value instanceof Promise) return new Failure(value);
  if (value === undefined) return value;
  state.remembers++;
  result = parseBasketPrice_2(value, state, depthLeft);
  state.remembers--;
  if (result instanceof Failure && result.value === undefined) result = result.value;
  if (!(result instanceof Failure || result === undefined)) {
    value = withUnknownKeys(state, result);
    result = (outcome = ruleBasketPrice_2(value)) !== true ? failedRules(value, rulesBasket, 0, outcome, state.limit, state) : result;
  }
  return result;
};

const parseBasketLoose = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure, result, given, changes, field0;
  field0 = value.cents;
  if (!(field0 !== undefined || holdsUndefined(value, "cents"))) {
    if ((failure = addField(failure, value, "cents", undefined, expectedBasket_3)).count >= state.limit) return failure;
  } else {
    result = parseBasketCents(field0, state, depthLeft);
    if (result !== field0 && !Object.is(result, field0)) {
      if (result instanceof Failure) {
        given = field0;
        field0 = result.value;
        if (field0 !== given && !Object.is(field0, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "cents", result, expectedBasket_3)).count >= state.limit) return failure;
      } else {
        field0 = result;
        changed = true;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  if (field0 !== undefined || holdsUndefined(value, "cents")) {
    return copyOthers({ "cents": field0 }, value, namesBasket, changes);
  }
  return copyOthers({  }, value, namesBasket, changes);
};

const parseBasketSafe = (value, state, depthLeft) => {
  let result;
  if (value === undefined) return value;
  result = parseBasketSafe_2(value, state, depthLeft);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseBasketStock = (value, state, depthLeft) => {
  let result, outcome;
  if (value === undefined) return value;
  state.remembers++;
  result = parseBasketStock_2(value, state, depthLeft);
  state.remembers--;
  if (result instanceof Failure && result.value === undefined) result = result.value;
  if (!(result instanceof Failure || result === undefined)) {
    value = withUnknownKeys(state, result);
    result = (outcome = ruleBasketStock_2(value)) !== true ? failedRules(value, rulesBasket_2, 0, outcome, state.limit, state) : result;
  }
  return result;
};

const parseBasketNames = (value, state, depthLeft) => {
  let result;
  if (value === undefined) return value;
  result = parseBasketNames_2(value, state, depthLeft);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseBasketRoute = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketRoute["~kind"].parse(nodeBasketRoute, value, partsBasket, state, depthLeft);
};

const parseBasketSpan = (value, state, depthLeft) => {
  let result, outcome;
  state.remembers++;
  result = parseBasketSpan_2(value, state, depthLeft);
  state.remembers--;
  if (result instanceof Failure) result = rulesBasket_3[0]["~early"](result, withUnknownKeys(state, result.value), rulesBasket_3, state.limit);
  if (!(result instanceof Failure || result === undefined)) {
    value = withUnknownKeys(state, result);
    result = (outcome = ruleBasketSpan(value)) !== true ? failedRules(value, rulesBasket_3, 0, outcome, state.limit, state) : result;
  }
  return result;
};

const parseBasketVersion = (value, state, depthLeft) => {
  let result;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const match = new UnionMatch(value, state, routesBasket.get(value?.["v"]) ?? routeBasket_4, strategyBasketVersion);
      for (let member; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeBasket);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseBasketFilled = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketFilled["~kind"].parse(nodeBasketFilled, value, partsBasket_2, state, depthLeft);
};

const parseBasketSent = (value, state, depthLeft) => {
  let result;
  if (value === undefined) return value;
  result = parseBasketSent_2(value, state, depthLeft);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseBasketSeconds = (value, state, depthLeft) => {
  let result;
  if (value === undefined) return value;
  result = parseBasketSeconds_2(value, state, depthLeft);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseBasketEither = (value, state, depthLeft) => {
  let result;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const match = new UnionMatch(value, state, routeBasket_5);
      for (let member; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeBasket_5);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const checkBasketCents = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(nodeBasketCents["~kind"].passes(nodeBasketCents, value, [(value) => Number.isFinite(value) && ruleBasketPrice(value) === true, (value) => (value === undefined || true)], undefined))) return false;
  return true;
};

const checkBasketRoute_2 = (value, depthLeft, state) => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(value.length >= 2)) return false;
  return true;
};

const checkBasketVersion_2 = (_value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  return true;
};

const checkBasketVersion_3 = (value, depthLeft, state) => {
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part;
  part = value.name;
  if (!(typeof part === "string" && ruleBasketStock(part) === true)) return false;
  return true;
};

const checkBasketFilled_2 = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part;
  part = value.a;
  if (!((part === undefined || typeof part === "string" && ruleBasketA(part) === true))) return false;
  return true;
};

const checkBasketIds = (value, depthLeft, state) => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  let part;
  for (let index = 0, end = value.length; index < end; index++) {
    part = value[index];
    if (!(typeof part === "string" && ruleBasketIds(part) === true)) return false;
  }
  return true;
};

const checkBasketEither_2 = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(visitBasketTree(value.tree, depthLeft, state))) return false;
  if (!(Number.isFinite(value.a))) return false;
  return true;
};

const visitBasketEither = (value, depthLeft, state) => {
  state.visitCount++;
  return state.memo ? memoizedBasket(checkBasketEither_2, value, depthLeft, state) : checkBasketEither_2(value, depthLeft, state);
};

const checkBasketEither_3 = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(visitBasketTree(value.tree, depthLeft, state))) return false;
  if (!(Number.isFinite(value.b))) return false;
  return true;
};

const visitBasketEither_2 = (value, depthLeft, state) => {
  state.visitCount++;
  return state.memo ? memoizedBasket(checkBasketEither_3, value, depthLeft, state) : checkBasketEither_3(value, depthLeft, state);
};

const checkBasketEither_4 = (value, depthLeft, state) => {
  const start = state.visitCount;
  return visitBasketEither(value, depthLeft, state) ||
    retryBasket(state, start) && visitBasketEither_2(value, depthLeft, state);
};

const parseBasketPrice_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketPrice["~kind"].parse(nodeBasketPrice, value, partsBasket_3, state, depthLeft);
};

const parseBasketCents = (value, state, depthLeft) => {
  let result;
  result = parseBasketCents_2(value, state, depthLeft);
  return result;
};

const parseBasketSafe_2 = (value, state, depthLeft) => {
  let result;
  result = parseBasketSafe_3(value, state, depthLeft);
  return result;
};

const parseBasketStock_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketStock["~kind"].parse(nodeBasketStock, value, partsBasket_4, state, depthLeft);
};

const parseBasketNames_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketNames["~kind"].parse(nodeBasketNames, value, partsBasket_5, state, depthLeft);
};

const parseBasketRoute_2 = (value, _state, depthLeft) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  if (length < 2) return wrongLength(value, length, 2, Infinity);
  return value;
};

const parseBasketStock_3 = (value, state, _depthLeft) => {
  let result, outcome;
  result = !(typeof value === "string") ? new Failure(value) : (outcome = ruleBasketStock_3(value)) !== true ? failedRules(value, rulesBasket_4, 0, outcome, state.limit, state) : value;
  return result;
};

const parseBasketStock_4 = (value, state, _depthLeft) => {
  let result;
  const sent = value;
  if (state.converts) {
    if (value !== undefined) value = handled(converterBasketStock(value));
  }
  if (value !== sent && value instanceof Promise) return new Failure(value);
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketSpan_2 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure, result, outcome, given, field0, field1, field2;
  field0 = value.from;
  given = field0;
  if (state.converts) {
    if (field0 !== undefined) field0 = handled(converterBasketStock(field0));
  }
  if (field0 !== given && !Object.is(field0, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field0))) {
    failure = addField(failure, value, "from", field0, expectedBasket_2);
  }
  field1 = value.to;
  given = field1;
  if (state.converts) {
    if (field1 !== undefined) field1 = handled(converterBasketStock(field1));
  }
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field1))) {
    failure = addField(failure, value, "to", field1, expectedBasket_2);
  }
  field2 = value.note;
  result = !(typeof field2 === "string") ? new Failure(field2) : (outcome = ruleBasketStock_3(field2)) !== true ? failedRules(field2, rulesBasket_4, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "note", result, expectedBasket_7);
  }
  if (!changed) {
    changed = lastUnknownBasketSpan !== undefined && lastUnknownBasketSpan in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "from" || key === "to" || key === "note")) continue;
        if (!(key in Object.prototype)) lastUnknownBasketSpan = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    if (state.remembers) failure.value = withSource(state, copyFields(value, namesBasket_2, [field0, field1, field2], false), value, namesBasket_2);
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "from": field0, "to": field1, "note": field2 }, value, namesBasket_2);
};

const parseBasketVersion_2 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 1;
  let changed = false;
  let failure, result, field0;
  field0 = value.v;
  result = !(field0 === 1) ? new Failure(field0) : (state.score += 10, undefined);
  if (result !== undefined) {
    if ((failure = addField(failure, value, "v", result, expectedBasket_8)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownBasketVersion !== undefined && lastUnknownBasketVersion in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "v") continue;
        if (!(key in Object.prototype)) lastUnknownBasketVersion = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "v": field0 }, value, namesBasket_3);
};

const parseBasketVersion_3 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure, result, outcome, field0, field1;
  field0 = value.v;
  result = !(field0 === 2) ? new Failure(field0) : (state.score += 10, undefined);
  if (result !== undefined) {
    if ((failure = addField(failure, value, "v", result, expectedBasket_9)).count >= state.limit) return failure;
  }
  field1 = value.name;
  result = !(typeof field1 === "string") ? new Failure(field1) : (outcome = ruleBasketStock_3(field1)) !== true ? failedRules(field1, rulesBasket_4, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    if ((failure = addField(failure, value, "name", result, expectedBasket_7)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownBasketVersion_2 !== undefined && lastUnknownBasketVersion_2 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "v" || key === "name")) continue;
        if (!(key in Object.prototype)) lastUnknownBasketVersion_2 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "v": field0, "name": field1 }, value, namesBasket_4);
};

const parseBasketFilled_2 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = false;
  let failure, result, outcome, field0;
  field0 = value.a;
  result = field0 === undefined ? undefined : !(typeof field0 === "string") ? new Failure(field0) : (outcome = ruleBasketA_2(field0)) !== true ? failedRules(field0, rulesBasket_5, 0, outcome, state.limit, state) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "a", result, expectedBasket_7);
  }
  if (!changed) {
    changed = lastUnknownBasketFilled !== undefined && lastUnknownBasketFilled in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "a") continue;
        if (!(key in Object.prototype)) lastUnknownBasketFilled = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  if (field0 !== undefined || "a" in value) {
    return { "a": field0 };
  }
  return {  };
};

const parseBasketSent_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketSent["~kind"].parse(nodeBasketSent, value, partsBasket_6, state, depthLeft);
};

const parseBasketSeconds_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketSeconds["~kind"].parse(nodeBasketSeconds, value, partsBasket_7, state, depthLeft);
};

const parseBasketEither_2 = (value, state, depthLeft) => {
  const entry = recall(state, parseBasketEither_2, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result;
  result = parseBasketEither_4(value, state, depthLeft);
  return entry ? remember(state, entry, result, true) : result;
};

const parseBasketEither_3 = (value, state, depthLeft) => {
  const entry = recall(state, parseBasketEither_3, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result;
  result = parseBasketEither_5(value, state, depthLeft);
  return entry ? remember(state, entry, result, true) : result;
};

const checkBasketTree = (value, depthLeft, state) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  if (!(visitBasketKids(value.kids, depthLeft, state))) return false;
  return true;
};

const visitBasketTree = (value, depthLeft, state) => {
  state.visitCount++;
  return state.memo ? memoizedBasket(checkBasketTree, value, depthLeft, state) : checkBasketTree(value, depthLeft, state);
};

const parseBasketPrice_3 = (value, _state, _depthLeft) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketPrice_4 = (value, state, _depthLeft) => {
  let result, outcome;
  result = !(Number.isFinite(value)) ? new Failure(value) : (outcome = ruleBasketPrice_3(value)) !== true ? failedRules(value, rulesBasket_6, 0, outcome, state.limit, state) : value;
  return result;
};

const parseBasketCents_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketCents["~kind"].parse(nodeBasketCents, value, partsBasket_8, state, depthLeft);
};

const parseBasketSafe_3 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketSafe["~kind"].parse(nodeBasketSafe, value, partsBasket_9, state, depthLeft);
};

const parseBasketStock_5 = (value, state, depthLeft) => {
  let result;
  members: {
    if ((value instanceof classBasketStock_2 ? 1 : 0) + ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainBasket(value)) ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const match = new UnionMatch(value, state, routeBasket_6);
      for (let member; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeBasket_6);
      break members;
    }
    if (value instanceof classBasketStock_2) {
      result = value;
      break members;
    }
    if ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainBasket(value))) {
      result = parseBasketStock_6(value, state, depthLeft);
      break members;
    }
    if (Array.isArray(value)) {
      result = parseBasketStock_7(value, state, depthLeft);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseBasketNames_3 = (value, state, depthLeft) => {
  let result;
  members: {
    if ((value instanceof classBasketNames_2 ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const match = new UnionMatch(value, state, routeBasket_7);
      for (let member; (member = match.next());) {
        match.take(member.parse(value, state, depthLeft));
      }
      result = match.end(depthLeft, routeBasket_7);
      break members;
    }
    if (value instanceof classBasketNames_2) {
      result = value;
      break members;
    }
    if (Array.isArray(value)) {
      result = parseBasketNames_4(value, state, depthLeft);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseBasketSent_3 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  let changed = true;
  let failure, result, given, field0;
  field0 = value.ids;
  if (!(field0 !== undefined || holdsUndefined(value, "ids"))) {
    if ((failure = addField(failure, value, "ids", undefined, expectedBasket_12)).count >= state.limit) return failure;
  } else {
    result = parseBasketIds(field0, state, depthLeft);
    if (result !== field0 && !Object.is(result, field0)) {
      if (result instanceof Failure) {
        given = field0;
        field0 = result.value;
        if (field0 !== given && !Object.is(field0, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "ids", result, expectedBasket_12)).count >= state.limit) return failure;
      } else {
        field0 = result;
        changed = true;
      }
    }
  }
  if (!changed) {
    changed = lastUnknownBasketSent !== undefined && lastUnknownBasketSent in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "ids") continue;
        if (!(key in Object.prototype)) lastUnknownBasketSent = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "ids": field0 };
};

const parseBasketSeconds_3 = (value, _state, _depthLeft) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketSeconds_4 = (value, state, _depthLeft) => {
  let result, outcome;
  result = !(value instanceof classBasketSeconds_2) ? new Failure(value) : (outcome = ruleBasketSeconds_2(value)) !== true ? failedRules(value, rulesBasket_7, 0, outcome, state.limit, state) : value;
  return result;
};

const parseBasketEither_4 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure, result, given, field0, field1;
  field0 = value.tree;
  result = parseBasketTree(field0, state, depthLeft);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "tree", result, expectedBasket)).count >= state.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  field1 = value.a;
  given = field1;
  if (state.converts) {
    if (field1 !== undefined) field1 = handled(converterBasketStock(field1));
  }
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field1))) {
    if ((failure = addField(failure, value, "a", field1, expectedBasket_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownBasketEither !== undefined && lastUnknownBasketEither in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "tree" || key === "a")) continue;
        if (!(key in Object.prototype)) lastUnknownBasketEither = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    if (state.remembers) failure.value = withSource(state, copyFields(value, namesBasket_5, [field0, field1], false), value, namesBasket_5);
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "tree": field0, "a": field1 }, value, namesBasket_5);
};

const parseBasketEither_5 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 2;
  let changed = false;
  let failure, result, given, field0, field1;
  field0 = value.tree;
  result = parseBasketTree(field0, state, depthLeft);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "tree", result, expectedBasket)).count >= state.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  field1 = value.b;
  given = field1;
  if (state.converts) {
    if (field1 !== undefined) field1 = handled(converterBasketStock(field1));
  }
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field1))) {
    if ((failure = addField(failure, value, "b", field1, expectedBasket_2)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownBasketEither_2 !== undefined && lastUnknownBasketEither_2 in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "tree" || key === "b")) continue;
        if (!(key in Object.prototype)) lastUnknownBasketEither_2 = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    if (state.remembers) failure.value = withSource(state, copyFields(value, namesBasket_6, [field0, field1], false), value, namesBasket_6);
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "tree": field0, "b": field1 }, value, namesBasket_6);
};

const checkBasketKids = (value, depthLeft, state) => {
  if (!(Array.isArray(value))) return false;
  if (depthLeft === 0) {
    state.deep = true;
    return false;
  }
  depthLeft--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(visitBasketTree(value[index], depthLeft, state))) return false;
  }
  return true;
};

const visitBasketKids = (value, depthLeft, state) => {
  state.visitCount++;
  return state.memo ? memoizedBasket(checkBasketKids, value, depthLeft, state) : checkBasketKids(value, depthLeft, state);
};

const parseBasketCents_3 = (value, state, depthLeft) => {
  const entry = recall(state, parseBasketCents_3, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result;
  result = parseBasketCents_5(value, state, depthLeft);
  return entry ? remember(state, entry, result, true) : result;
};

const parseBasketCents_4 = (value, state, depthLeft) => {
  let result;
  if (value === undefined) return value;
  result = parseBasketLoose_2(value, state, depthLeft);
  return result;
};

const parseBasketSafe_4 = (value, state, depthLeft) => {
  const entry = recall(state, parseBasketSafe_4, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result;
  result = parseBasketSafe_6(value, state, depthLeft);
  return entry ? remember(state, entry, result, true) : result;
};

const parseBasketSafe_5 = (value, _state, _depthLeft) => {
  let result;
  result = value;
  return result;
};

const parseBasketStock_6 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    state.score += 1;
  }
  return value;
};

const parseBasketStock_7 = (value, state, depthLeft) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure, result, item, score;
  for (let index = 0; index < length; index++) {
    score = state.score;
    item = value[index];
    result = parseBasketStock_9(item, state, depthLeft);
    if (result !== item) {
      if ((failure = addItem(failure, value, index, result, expectedBasket_6)).count >= state.limit) return failure;
      score = state.score;
    }
    state.score = score + 1;
  }
  return failure ?? value;
};

const parseBasketStock_8 = (value, _state, _depthLeft) => {
  let result;
  result = !(value instanceof classBasketStock_2) ? new Failure(value) : value;
  return result;
};

const parseBasketNames_4 = (value, state, depthLeft) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let score;
  for (let index = 0; index < length; index++) {
    score = state.score;
    state.score = score + 1;
  }
  return value;
};

const parseBasketNames_5 = (value, _state, _depthLeft) => {
  let result;
  result = !(value instanceof classBasketNames_2) ? new Failure(value) : value;
  return result;
};

const parseBasketIds = (value, state, depthLeft) => {
  let result;
  result = parseBasketIds_2(value, state, depthLeft);
  return result;
};

const parseBasketTree = (value, state, depthLeft) => {
  const entry = recall(state, parseBasketTree, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result;
  result = parseBasketTree_2(value, state, depthLeft);
  return entry ? remember(state, entry, result, false) : result;
};

const parseBasketCents_5 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketCents_2["~kind"].parse(nodeBasketCents_2, value, partsBasket_10, state, depthLeft);
};

const parseBasketLoose_2 = (value, _state, _depthLeft) => {
  let result;
  result = value;
  return result;
};

const parseBasketSafe_6 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketSafe_2["~kind"].parse(nodeBasketSafe_2, value, partsBasket_11, state, depthLeft);
};

const parseBasketStock_9 = (value, state, depthLeft) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  if (length !== 2) return wrongLength(value, length, 2, 2);
  let score;
  score = state.score;
  state.score = score + 1;
  score = state.score;
  state.score = score + 1;
  return value;
};

const parseBasketIds_2 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketIds["~kind"].parse(nodeBasketIds, value, partsBasket_12, state, depthLeft);
};

const parseBasketTree_2 = (value, state, depthLeft) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  state.score += 1;
  let changed = false;
  let failure, result, field0;
  field0 = value.kids;
  result = parseBasketKids(field0, state, depthLeft);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "kids", result, expectedBasket_6)).count >= state.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  if (!changed) {
    changed = lastUnknownBasketTree !== undefined && lastUnknownBasketTree in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if (key === "kids") continue;
        if (!(key in Object.prototype)) lastUnknownBasketTree = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return withSource(state, { "kids": field0 }, value, namesBasket_7);
};

const parseBasketCents_6 = (value, _state, _depthLeft) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketSafe_7 = (value, _state, _depthLeft) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketIds_3 = (value, _state, _depthLeft) => {
  let result;
  result = !(value instanceof classBasketIds) ? new Failure(value) : value;
  return result;
};

const parseBasketIds_4 = (value, state, depthLeft) => {
  let result;
  const sent = value;
  if (value !== undefined) value = handled(converterBasketIds(value));
  if (value !== sent && value instanceof Promise) return new Failure(value);
  result = parseBasketIds_5(value, state, depthLeft);
  return result;
};

const parseBasketKids = (value, state, depthLeft) => {
  const entry = recall(state, parseBasketKids, value, depthLeft);
  if (entry?.isDone) return entry.result;
  let result;
  result = parseBasketKids_2(value, state, depthLeft);
  return entry ? remember(state, entry, result, false) : result;
};

const parseBasketIds_5 = (value, state, depthLeft) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure, result, given, item, copy;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseBasketIds_6(item, state, depthLeft);
    if (result !== item && !Object.is(result, item)) {
      if (result instanceof Failure) {
        given = item;
        item = result.value;
        if (item !== given && !Object.is(item, given)) {
          (copy ??= copyList(value))[index] = item;
        }
        if ((failure = addItem(failure, value, index, result, expectedBasket_13)).count >= state.limit) return failure;
      } else {
        item = result;
        (copy ??= copyList(value))[index] = item;
      }
    }
  }
  return failure ?? copy ?? value;
};

const parseBasketKids_2 = (value, state, depthLeft) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  const length = value.length;
  let failure, result, item, copy;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseBasketTree(item, state, depthLeft);
    if (result !== item) {
      if (result instanceof Failure) {
        if ((failure = addItem(failure, value, index, result, expectedBasket)).count >= state.limit) return failure;
      } else {
        item = result;
        (copy ??= copyList(value))[index] = item;
      }
    }
    state.score++;
  }
  return failure ?? (copy ? withSource(state, copy, value) : value);
};

const parseBasketIds_6 = (value, state, depthLeft) => {
  let result;
  result = parseBasketIds_7(value, state, depthLeft);
  return result;
};

const parseBasketIds_7 = (value, state, depthLeft) => {
  if (depthLeft === 0) return tooDeep(value, 512);
  depthLeft--;
  return nodeBasketIds_2["~kind"].parse(nodeBasketIds_2, value, partsBasket_13, state, depthLeft);
};

const parseBasketIds_8 = (value, _state, _depthLeft) => {
  let result;
  result = !(typeof value === "bigint") ? new Failure(value) : value;
  return result;
};

const settingsBasket = {"maxIssues":100,"isExact":false};

const isObjectBasket = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

const rulesBasket = [ruleBasketPrice_2];

const namesBasket = ["cents"];

const rulesBasket_2 = [ruleBasketStock_2];

const partsBasket = [{ parse: parseBasketRoute_2, expected: expectedBasket_6, takesPromise: false }, { parse: parseBasketStock_3, expected: expectedBasket_7, takesPromise: false }, { parse: parseBasketStock_4, expected: expectedBasket_2, takesPromise: false }, { parse: parseBasketStock_3, expected: expectedBasket_7, takesPromise: false }];

const rulesBasket_3 = [ruleBasketSpan];

const memberBasket = { parse: parseBasketVersion_2, admits: (value) => !(typeof value === "object" && value !== null && !Array.isArray(value)) || value.v === 1 };

const memberBasket_2 = { parse: parseBasketVersion_3, admits: (value) => !(typeof value === "object" && value !== null && !Array.isArray(value)) || value.v === 2 };

const routeBasket = [memberBasket, memberBasket_2];

const memberBasket_3 = { parse: parseBasketVersion_2 };

const routeBasket_2 = [memberBasket_3];

const memberBasket_4 = { parse: parseBasketVersion_3 };

const routeBasket_3 = [memberBasket_4];

const routesBasket = /* @__PURE__ */ new Map([[1, routeBasket_2], [2, routeBasket_3]]);

const routeBasket_4 = [];

const partsBasket_2 = [{ parse: parseBasketFilled_2, expected: expectedBasket, takesPromise: false }];

const memberBasket_5 = { parse: parseBasketEither_2, converts: true };

const memberBasket_6 = { parse: parseBasketEither_3, converts: true };

const routeBasket_5 = [memberBasket_5, memberBasket_6];

const resultsOfBasket = (check, depthLeft, { memo }) => {
  if (!memo.has(check)) memo.set(check, []);
  return memo.get(check)[depthLeft] ??= new Map();
};

const memoizedBasket = (check, value, depthLeft, state) => {
  const known = resultsOfBasket(check, depthLeft, state);
  const start = state.visitCount;
  const passed = known.get(value) ?? check(value, depthLeft, state);
  if (state.visitCount - start > 32) known.set(value, passed);
  return passed;
};

const retryBasket = (state, start) => {
  if (state.visitCount - start > 32) state.memo ??= new Map();
  return !state.deep;
};

const partsBasket_3 = [{ parse: parseBasketPrice_3, expected: expectedBasket_3, takesPromise: false }, { parse: parseBasketPrice_4, expected: expectedBasket_3, takesPromise: false }];

const partsBasket_4 = [{ parse: parseBasketStock_5, expected: expectedBasket_4, takesPromise: false }, { parse: parseBasketStock_3, expected: expectedBasket_7, takesPromise: false }, { parse: parseBasketStock_4, expected: expectedBasket_2, takesPromise: false }];

const partsBasket_5 = [{ parse: parseBasketNames_3, expected: expectedBasket_5, takesPromise: false }, { parse: parseBasketStock_3, expected: expectedBasket_7, takesPromise: false }];

const rulesBasket_4 = [ruleBasketStock_3];

const namesBasket_2 = ["from","to","note"];

const namesBasket_3 = ["v"];

const namesBasket_4 = ["v","name"];

const rulesBasket_5 = [ruleBasketA_2];

const partsBasket_6 = [{ parse: parseBasketSent_3, expected: expectedBasket, takesPromise: false }];

const partsBasket_7 = [{ parse: parseBasketSeconds_3, expected: expectedBasket_3, takesPromise: false }, { parse: parseBasketSeconds_4, expected: expectedBasket_10, takesPromise: false }];

const rulesBasket_6 = [ruleBasketPrice_3];

const partsBasket_8 = [{ parse: parseBasketCents_3, expected: expectedBasket_3, takesPromise: false }, { parse: parseBasketCents_4, expected: expectedBasket_11, takesPromise: true }];

const partsBasket_9 = [{ parse: parseBasketSafe_4, expected: expectedBasket_3, takesPromise: false }, { parse: parseBasketSafe_5, expected: expectedBasket_11, takesPromise: true }];

const isPlainBasket = (value) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const memberBasket_7 = { parse: parseBasketStock_8 };

const memberBasket_8 = { parse: parseBasketStock_6 };

const memberBasket_9 = { parse: parseBasketStock_7 };

const routeBasket_6 = [memberBasket_7, memberBasket_8, memberBasket_9];

const memberBasket_10 = { parse: parseBasketNames_5 };

const memberBasket_11 = { parse: parseBasketNames_4 };

const routeBasket_7 = [memberBasket_10, memberBasket_11];

const rulesBasket_7 = [ruleBasketSeconds_2];

const namesBasket_5 = ["tree","a"];

const namesBasket_6 = ["tree","b"];

const partsBasket_10 = [{ parse: parseBasketCents_6, expected: expectedBasket_3, takesPromise: false }, { parse: parseBasketPrice_4, expected: expectedBasket_3, takesPromise: false }];

const partsBasket_11 = [{ parse: parseBasketSafe_7, expected: expectedBasket_3, takesPromise: false }];

const partsBasket_12 = [{ parse: parseBasketIds_3, expected: expectedBasket_12, takesPromise: false }, { parse: parseBasketIds_4, expected: expectedBasket_6, takesPromise: false }];

const namesBasket_7 = ["kids"];

const partsBasket_13 = [{ parse: parseBasketIds_8, expected: expectedBasket_13, takesPromise: false }];

let lastUnknownBasket;

let lastUnknownBasketSpan;

let lastUnknownBasketVersion;

let lastUnknownBasketVersion_2;

let lastUnknownBasketFilled;

let lastUnknownBasketSent;

let lastUnknownBasketEither;

let lastUnknownBasketEither_2;

let lastUnknownBasketTree;

export function isBasket(input) {
  return guardBasket(input);
}

export const safeParseBasket = parserBasket_2;

export const basketSchema = /* @__PURE__ */ assemble(guardBasket, parserBasket_2, { source: () => /* @__PURE__ */ descriptionOf(basketChecked) });
