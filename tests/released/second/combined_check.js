// Written by tiny-validator precompile ./combined.ts
// Do not edit it: change the source, and run tiny-validator update.
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
/* eslint-disable */
// biome-ignore-all lint: generated
import { Failure, Trial, addEarlyRules, addField, addItem, assemble, copyFields, copyOthers, descriptionOf, endVisit, failedRules, holdsUndefined, listed, partOf, refusal, restored, startRun, startVisit, tooDeep, traced, wrongLength } from "@scope/tiny-validator/precompiled";
import { basket as basketSource } from "./combined.ts";

const ruleBasketPrice = /* @__PURE__ */ partOf(basketSource, ["fields","price","get","valid",0]);
const ruleBasketPrice_2 = /* @__PURE__ */ partOf(basketSource, ["fields","price","valid",0]);
const ruleBasketCents = /* @__PURE__ */ partOf(basketSource, ["fields","loose","fields","cents","get","get","get","get","valid",0]);
const viewBasketStock = /* @__PURE__ */ partOf(basketSource, ["fields","stock","~view"]);
const ruleBasketStock = /* @__PURE__ */ partOf(basketSource, ["fields","stock","valid",0]);
const viewBasketNames = /* @__PURE__ */ partOf(basketSource, ["fields","names","~view"]);
const viewBasketRoute = /* @__PURE__ */ partOf(basketSource, ["fields","route","~view"]);
const ruleBasketRoute = /* @__PURE__ */ partOf(basketSource, ["fields","route","valid"]);
const ruleBasketNote = /* @__PURE__ */ partOf(basketSource, ["fields","span","fields","note","valid",0]);
const ruleBasketSpan = /* @__PURE__ */ partOf(basketSource, ["fields","span","valid",0]);
const converterBasketPrice = /* @__PURE__ */ partOf(basketSource, ["fields","price","convert",0]);
const converterBasketPrice_2 = /* @__PURE__ */ partOf(basketSource, ["fields","price","convert",1]);
const stepBasketPrice = /* @__PURE__ */ partOf(basketSource, ["fields","price","~step"]);
const ruleBasketPrice_3 = /* @__PURE__ */ partOf(basketSource, ["fields","price","valid",0]);
const converterBasketSafe = /* @__PURE__ */ partOf(basketSource, ["fields","safe","get","convert",0]);
const stepBasketSafe = /* @__PURE__ */ partOf(basketSource, ["fields","safe","get","~step"]);
const converterBasketStock = /* @__PURE__ */ partOf(basketSource, ["fields","stock","convert",0]);
const stepBasketStock = /* @__PURE__ */ partOf(basketSource, ["fields","stock","~step"]);
const ruleBasketStock_2 = /* @__PURE__ */ partOf(basketSource, ["fields","stock","valid",0]);
const converterBasketNames = /* @__PURE__ */ partOf(basketSource, ["fields","names","convert",0]);
const stepBasketNames = /* @__PURE__ */ partOf(basketSource, ["fields","names","~step"]);
const stepBasketRoute = /* @__PURE__ */ partOf(basketSource, ["fields","route","~step"]);
const ruleBasketRoute_2 = /* @__PURE__ */ partOf(basketSource, ["fields","route","valid"]);
const ruleBasketSpan_2 = /* @__PURE__ */ partOf(basketSource, ["fields","span","valid",0]);
const ruleBasketPrice_4 = /* @__PURE__ */ partOf(basketSource, ["fields","price","get","valid",0]);
const converterBasketCents = /* @__PURE__ */ partOf(basketSource, ["fields","loose","fields","cents","get","get","get","convert",0]);
const stepBasketCents = /* @__PURE__ */ partOf(basketSource, ["fields","loose","fields","cents","get","get","get","~step"]);
const converterBasketSafe_2 = /* @__PURE__ */ partOf(basketSource, ["fields","safe","get","~from","convert",0]);
const stepBasketSafe_2 = /* @__PURE__ */ partOf(basketSource, ["fields","safe","get","~from","~step"]);
const classBasketStock = Map;
const ruleBasketNote_2 = /* @__PURE__ */ partOf(basketSource, ["fields","span","fields","note","valid",0]);
const classBasketNames = Set;
const converterBasketFrom = /* @__PURE__ */ partOf(basketSource, ["fields","span","fields","from","convert",0]);
const ruleBasketCents_2 = /* @__PURE__ */ partOf(basketSource, ["fields","loose","fields","cents","get","get","get","get","valid",0]);

const guardBasket = (value) => {
  const room = 512;
  const run = { deep: false, visits: 0, verdicts: undefined, "~cache": undefined };
  return checkBasket(value, room, run);
};

const parserBasket = (value) => {
  const run = startRun(settingsBasket);
  const room = 512;
  const data = parseBasket(value, run, room);
  if (data instanceof Failure) return refusal(data, expectedBasket, 100);
  return { success: true, data };
};

const checkBasket = (value, room, run) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let part;
  part = value.price;
  if (!((part === undefined || checkBasketPrice(part, room, run)))) return false;
  part = value.loose;
  if (!((part === undefined || checkBasketLoose(part, room, run)))) return false;
  part = value.safe;
  if (!((part === undefined || Number.isFinite(part)))) return false;
  part = value.stock;
  if (!((part === undefined || checkBasketStock(part, room, run)))) return false;
  part = value.names;
  if (!((part === undefined || checkBasketNames(part, room, run)))) return false;
  part = value.route;
  if (!((part === undefined || checkBasketRoute(part, room, run)))) return false;
  part = value.span;
  if (!((part === undefined || checkBasketSpan(part, room, run)))) return false;
  part = value.version;
  if (!((part === undefined || checkBasketVersion(part, room, run)))) return false;
  part = value.either;
  if (!((part === undefined || checkBasketEither(part, room, run)))) return false;
  return true;
};

const parseBasket = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let changed = false;
  let failure, result, given, field0, field1, field2, field3, field4, field5, field6, field7, field8;
  field0 = value.price;
  if (field0 !== undefined) {
    result = parseBasketPrice(field0, run, room);
    if (result !== field0 && !Object.is(result, field0)) {
      if (result instanceof Failure) {
        given = field0;
        field0 = result.value;
        if (field0 !== given && !Object.is(field0, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "price", result, expectedBasket_2)).count >= run.limit) return failure;
      } else {
        field0 = result;
        changed = true;
      }
    }
  }
  field1 = value.loose;
  if (!(field1 === undefined)) {
    result = parseBasketLoose(field1, run, room);
    if (result !== field1) {
      if (result instanceof Failure) {
        given = field1;
        field1 = result.value;
        if (field1 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "loose", result, expectedBasket)).count >= run.limit) return failure;
      } else {
        field1 = result;
        changed = true;
      }
    }
  }
  field2 = value.safe;
  if (field2 !== undefined) {
    result = parseBasketSafe(field2, run, room);
    if (result !== field2 && !Object.is(result, field2)) {
      if (result instanceof Failure) {
        given = field2;
        field2 = result.value;
        if (field2 !== given && !Object.is(field2, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "safe", result, expectedBasket_3)).count >= run.limit) return failure;
      } else {
        field2 = result;
        changed = true;
      }
    }
  }
  field3 = value.stock;
  if (field3 !== undefined) {
    result = parseBasketStock(field3, run, room);
    if (result !== field3 && !Object.is(result, field3)) {
      if (result instanceof Failure) {
        given = field3;
        field3 = result.value;
        if (field3 !== given && !Object.is(field3, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "stock", result, expectedBasket_4)).count >= run.limit) return failure;
      } else {
        field3 = result;
        changed = true;
      }
    }
  }
  field4 = value.names;
  if (field4 !== undefined) {
    result = parseBasketNames(field4, run, room);
    if (result !== field4 && !Object.is(result, field4)) {
      if (result instanceof Failure) {
        given = field4;
        field4 = result.value;
        if (field4 !== given && !Object.is(field4, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "names", result, expectedBasket_5)).count >= run.limit) return failure;
      } else {
        field4 = result;
        changed = true;
      }
    }
  }
  field5 = value.route;
  if (!(field5 === undefined)) {
    result = parseBasketRoute(field5, run, room);
    if (result !== field5) {
      if (result instanceof Failure) {
        given = field5;
        field5 = result.value;
        if (field5 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "route", result, expectedBasket_6)).count >= run.limit) return failure;
      } else {
        field5 = result;
        changed = true;
      }
    }
  }
  field6 = value.span;
  if (!(field6 === undefined)) {
    result = parseBasketSpan(field6, run, room);
    if (result !== field6) {
      if (result instanceof Failure) {
        given = field6;
        field6 = result.value;
        if (field6 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "span", result, expectedBasket)).count >= run.limit) return failure;
      } else {
        field6 = result;
        changed = true;
      }
    }
  }
  field7 = value.version;
  if (!(field7 === undefined)) {
    result = parseBasketVersion(field7, run, room);
    if (result !== field7) {
      if (result instanceof Failure) {
        if ((failure = addField(failure, value, "version", result, expectedBasket)).count >= run.limit) return failure;
      } else {
        field7 = result;
        changed = true;
      }
    }
  }
  field8 = value.either;
  if (!(field8 === undefined)) {
    result = parseBasketEither(field8, run, room);
    if (result !== field8) {
      if (result instanceof Failure) {
        given = field8;
        field8 = result.value;
        if (field8 !== given) {
          changed = true;
        }
        if ((failure = addField(failure, value, "either", result, expectedBasket)).count >= run.limit) return failure;
      } else {
        field8 = result;
        changed = true;
      }
    }
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "price" || key === "loose" || key === "safe" || key === "stock" || key === "names" || key === "route" || key === "span" || key === "version" || key === "either")) continue;
      changed = true;
      break;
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
  if (field8 !== undefined || "either" in value) copy.either = field8;
  return copy;
};

const checkBasketPrice = (value, _room, _run) => {
  if (typeof value !== "object" || value === null) return Number.isFinite(value) && ruleBasketPrice(value) === true && ruleBasketPrice_2(value) === true;
  if (Array.isArray(value)) return false;
  return false;
};

const checkBasketLoose = (value, room, run) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let part;
  part = value.cents;
  if (!(Number.isFinite(part) && ruleBasketCents(part) === true)) return false;
  return true;
};

const checkBasketStock = (value, room, run) => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  return checkBasketStock_2(viewBasketStock(value), room, run) && ruleBasketStock(value) === true;
};

const checkBasketNames = (value, room, run) => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  return checkBasketNames_2(viewBasketNames(value), room, run);
};

const checkBasketRoute = (value, room, run) => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  return checkBasketRoute_2(viewBasketRoute(value), room, run) && ruleBasketRoute(value) === true;
};

const checkBasketSpan = (value, room, run) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let part;
  if (!(Number.isFinite(value.from))) return false;
  if (!(Number.isFinite(value.to))) return false;
  part = value.note;
  if (!(typeof part === "string" && ruleBasketNote(part) === true)) return false;
  if (!(ruleBasketSpan(value) === true)) return false;
  return true;
};

const checkBasketVersion = (value, room, run) => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  switch (value.v) {
    case 1: return checkBasketVersion_2(value, room, run);
    case 2: return checkBasketVersion_3(value, room, run);
  }
  return false;
};

const checkBasketEither = (value, room, run) => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkBasketEither_4(value, room, run);
};

const parseBasketPrice = (value, run, room) => {
  let result, outcome;
  if (value !== undefined) value = converterBasketPrice(value);
  if (value !== undefined) value = converterBasketPrice_2(value);
  result = room === 0 ? tooDeep(value, 512) : stepBasketPrice(value, (value) => parseBasketPrice_3(value, run, room - 1), [(value) => parseBasketPrice_2(value, run, room - 1), expectedBasket_3]);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  if (!(result instanceof Failure || result === undefined)) {
    value = result;
    result = (outcome = ruleBasketPrice_3(value)) !== true ? failedRules(value, rulesBasket, 0, outcome, run.limit, run) : result;
  }
  return result;
};

const parseBasketLoose = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let changed = false;
  let failure, result, given, changes, field0;
  field0 = value.cents;
  if (!(field0 !== undefined || holdsUndefined(value, "cents"))) {
    if ((failure = addField(failure, value, "cents", undefined, expectedBasket_3)).count >= run.limit) return failure;
  } else {
    result = parseBasketCents(field0, run, room);
    if (result !== field0 && !Object.is(result, field0)) {
      if (result instanceof Failure) {
        given = field0;
        field0 = result.value;
        if (field0 !== given && !Object.is(field0, given)) {
          changed = true;
        }
        if ((failure = addField(failure, value, "cents", result, expectedBasket_3)).count >= run.limit) return failure;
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

const parseBasketSafe = (value, run, room) => {
  let result;
  if (value !== undefined) value = converterBasketSafe(value);
  result = room === 0 ? tooDeep(value, 512) : stepBasketSafe(value, (value) => parseBasketSafe_3(value, run, room - 1), [(value) => parseBasketSafe_2(value, run, room - 1), expectedBasket_3]);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseBasketStock = (value, run, room) => {
  let result, outcome;
  if (value !== undefined) value = converterBasketStock(value);
  result = room === 0 ? tooDeep(value, 512) : stepBasketStock(value, (value) => parseBasketStock_3(value, run, room - 1), [(value) => parseBasketStock_2(value, run, room - 1), expectedBasket_6]);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  if (!(result instanceof Failure || result === undefined)) {
    value = result;
    result = (outcome = ruleBasketStock_2(value)) !== true ? failedRules(value, rulesBasket_2, 0, outcome, run.limit, run) : result;
  }
  return result;
};

const parseBasketNames = (value, run, room) => {
  let result;
  if (value !== undefined) value = converterBasketNames(value);
  result = room === 0 ? tooDeep(value, 512) : stepBasketNames(value, (value) => parseBasketNames_3(value, run, room - 1), [(value) => parseBasketNames_2(value, run, room - 1), expectedBasket_6]);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  return result;
};

const parseBasketRoute = (value, run, room) => {
  let result, outcome;
  result = room === 0 ? tooDeep(value, 512) : stepBasketRoute(value, (value) => parseBasketRoute_3(value, run, room - 1), [(value) => parseBasketRoute_2(value, run, room - 1), expectedBasket_6]);
  if (result instanceof Failure && result.value === undefined) result = result.value;
  if (!(result instanceof Failure || result === undefined)) {
    value = result;
    result = (outcome = ruleBasketRoute_2(value)) !== true ? failedRules(value, rulesBasket_3, 0, outcome, run.limit, run) : result;
  }
  return result;
};

const parseBasketSpan = (value, run, room) => {
  let result, outcome;
  run.watchers++;
  result = parseBasketSpan_2(value, run, room);
  run.watchers--;
  if (result instanceof Failure) result = addEarlyRules(result, restored(run, result.value), rulesBasket_4, run.limit);
  if (!(result instanceof Failure)) {
    value = restored(run, result);
    result = (outcome = ruleBasketSpan_2(value)) !== true ? failedRules(value, rulesBasket_4, 0, outcome, run.limit, run) : result;
  }
  return result;
};

const parseBasketVersion = (value, run, room) => {
  let result;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const trial = new Trial(value, run, routesBasket.get(value?.["v"]) ?? routeBasket_4, listed);
      for (let member; (member = trial.next());) {
        trial.take(member.parse(value, run, room));
      }
      result = trial.end(room, routeBasket);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseBasketEither = (value, run, room) => {
  let result;
  members: {
    if (((typeof value === "object" && value !== null && !Array.isArray(value)) ? 2 : 0) > 1) {
      const trial = new Trial(value, run, routeBasket_5, listed);
      for (let member; (member = trial.next());) {
        trial.take(member.parse(value, run, room));
      }
      result = trial.end(room, routeBasket_5);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const checkBasketStock_2 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkBasketStock_3(value[index], room, run))) return false;
  }
  return true;
};

const checkBasketNames_2 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let part;
  for (let index = 0, end = value.length; index < end; index++) {
    part = value[index];
    if (!(typeof part === "string" && ruleBasketNote(part) === true)) return false;
  }
  return true;
};

const checkBasketRoute_2 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(value.length === 3)) return false;
  if (!(checkBasketRoute_3(value[0], room, run))) return false;
  if (!(checkBasketRoute_4(value[1], room, run))) return false;
  if (!(checkBasketRoute_5(value[2], room, run))) return false;
  return true;
};

const checkBasketVersion_2 = (_value, room, run) => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  return true;
};

const checkBasketVersion_3 = (value, room, run) => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let part;
  part = value.name;
  if (!(typeof part === "string" && ruleBasketNote(part) === true)) return false;
  return true;
};

const checkBasketEither_2 = (value, room, run) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(visitBasketTree(value.tree, room, run))) return false;
  if (!(Number.isFinite(value.a))) return false;
  return true;
};

const visitBasketEither = (value, room, run) => {
  run.visits++;
  return run.verdicts ? cachedBasket(checkBasketEither_2, value, room, run) : checkBasketEither_2(value, room, run);
};

const checkBasketEither_3 = (value, room, run) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(visitBasketTree(value.tree, room, run))) return false;
  if (!(Number.isFinite(value.b))) return false;
  return true;
};

const visitBasketEither_2 = (value, room, run) => {
  run.visits++;
  return run.verdicts ? cachedBasket(checkBasketEither_3, value, room, run) : checkBasketEither_3(value, room, run);
};

const checkBasketEither_4 = (value, room, run) => {
  const start = run.visits;
  return visitBasketEither(value, room, run) ||
    retryBasket(run, start) && visitBasketEither_2(value, room, run);
};

const parseBasketPrice_2 = (value, run, _room) => {
  let result, outcome;
  result = !(Number.isFinite(value)) ? new Failure(value) : (outcome = ruleBasketPrice_4(value)) !== true ? failedRules(value, rulesBasket_5, 0, outcome, run.limit, run) : value;
  return result;
};

const parseBasketPrice_3 = (value, _run, _room) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketCents = (value, run, room) => {
  let result;
  if (value !== undefined) value = converterBasketCents(value);
  result = room === 0 ? tooDeep(value, 512) : stepBasketCents(value, (value) => parseBasketCents_3(value, run, room - 1), [(value) => parseBasketCents_2(value, run, room - 1), expectedBasket_3]);
  return result;
};

const parseBasketSafe_2 = (value, _run, _room) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketSafe_3 = (value, run, room) => {
  let result;
  if (value !== undefined) value = converterBasketSafe_2(value);
  result = room === 0 ? tooDeep(value, 512) : stepBasketSafe_2(value, (value) => parseBasketSafe_4(value, run, room - 1), undefined);
  return result;
};

const parseBasketStock_2 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure, result, given, item, copy;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseBasketStock_4(item, run, room);
    if (result !== item) {
      if (result instanceof Failure) {
        given = item;
        item = result.value;
        if (item !== given) {
          (copy ??= value.slice())[index] = item;
        }
        if ((failure = addItem(failure, value, index, result, expectedBasket_6)).count >= run.limit) return failure;
      } else {
        item = result;
        (copy ??= value.slice())[index] = item;
      }
    }
  }
  return failure ?? copy ?? value;
};

const parseBasketStock_3 = (value, run, room) => {
  let result;
  members: {
    if ((value instanceof classBasketStock ? 1 : 0) + ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainBasket(value)) ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const trial = new Trial(value, run, routeBasket_6, listed);
      for (let member; (member = trial.next());) {
        trial.take(member.parse(value, run, room));
      }
      result = trial.end(room, routeBasket_6);
      break members;
    }
    if (value instanceof classBasketStock) {
      result = value;
      break members;
    }
    if ((value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainBasket(value))) {
      result = parseBasketStock_5(value, run, room);
      break members;
    }
    if (Array.isArray(value)) {
      result = parseBasketStock_6(value, run, room);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseBasketNames_2 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure, result, outcome, item;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleBasketNote_2(item)) !== true ? failedRules(item, rulesBasket_6, 0, outcome, run.limit, run) : undefined;
    if (result !== undefined) {
      if ((failure = addItem(failure, value, index, result, expectedBasket_7)).count >= run.limit) return failure;
    }
  }
  return failure ?? value;
};

const parseBasketNames_3 = (value, run, room) => {
  let result;
  members: {
    if ((value instanceof classBasketNames ? 1 : 0) + (Array.isArray(value) ? 1 : 0) > 1) {
      const trial = new Trial(value, run, routeBasket_7, listed);
      for (let member; (member = trial.next());) {
        trial.take(member.parse(value, run, room));
      }
      result = trial.end(room, routeBasket_7);
      break members;
    }
    if (value instanceof classBasketNames) {
      result = value;
      break members;
    }
    if (Array.isArray(value)) {
      result = parseBasketNames_4(value, run, room);
      break members;
    }
    result = new Failure(value);
  }
  return result;
};

const parseBasketRoute_2 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 3) return wrongLength(value, length, 3, 3);
  let failure, result, given, item, copy;
  item = value[0];
  result = parseBasketRoute_4(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 0, result, expectedBasket_6)).count >= run.limit) return failure;
  }
  item = value[1];
  result = parseBasketRoute_5(item, run, room);
  if (result !== item) {
    if (result instanceof Failure) {
      given = item;
      item = result.value;
      if (item !== given) {
        (copy ??= value.slice())[1] = item;
      }
      if ((failure = addItem(failure, value, 1, result, expectedBasket_6)).count >= run.limit) return failure;
    } else {
      item = result;
      (copy ??= value.slice())[1] = item;
    }
  }
  item = value[2];
  result = parseBasketRoute_6(item, run, room);
  if (result !== item) {
    if ((failure = addItem(failure, value, 2, result, expectedBasket_6)).count >= run.limit) return failure;
  }
  return failure ?? copy ?? value;
};

const parseBasketRoute_3 = (value, _run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length < 2) return wrongLength(value, length, 2, Infinity);
  return value;
};

const parseBasketSpan_2 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  let changed = false;
  let failure, result, outcome, given, field0, field1, field2;
  field0 = value.from;
  given = field0;
  if (run.converts) {
    if (field0 !== undefined) field0 = converterBasketFrom(field0);
  }
  if (field0 !== given && !Object.is(field0, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field0))) {
    failure = addField(failure, value, "from", field0, expectedBasket_2);
  }
  field1 = value.to;
  given = field1;
  if (run.converts) {
    if (field1 !== undefined) field1 = converterBasketFrom(field1);
  }
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field1))) {
    failure = addField(failure, value, "to", field1, expectedBasket_2);
  }
  field2 = value.note;
  result = !(typeof field2 === "string") ? new Failure(field2) : (outcome = ruleBasketNote_2(field2)) !== true ? failedRules(field2, rulesBasket_6, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    failure = addField(failure, value, "note", result, expectedBasket_7);
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "from" || key === "to" || key === "note")) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    if (run.watchers) failure.value = traced(run, copyFields(value, namesBasket_2, [field0, field1, field2], false), value, namesBasket_2);
    return failure;
  }
  if (!changed) return value;
  return traced(run, { "from": field0, "to": field1, "note": field2 }, value, namesBasket_2);
};

const parseBasketVersion_2 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  run.score += 1;
  let changed = false;
  let failure, result, field0;
  field0 = value.v;
  result = !(field0 === 1) ? new Failure(field0) : (run.score += 10, undefined);
  if (result !== undefined) {
    if ((failure = addField(failure, value, "v", result, expectedBasket_8)).count >= run.limit) return failure;
  }
  if (!changed) {
    for (const key in value) {
      if (key === "v") continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return traced(run, { "v": field0 }, value, namesBasket_3);
};

const parseBasketVersion_3 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  run.score += 2;
  let changed = false;
  let failure, result, outcome, field0, field1;
  field0 = value.v;
  result = !(field0 === 2) ? new Failure(field0) : (run.score += 10, undefined);
  if (result !== undefined) {
    if ((failure = addField(failure, value, "v", result, expectedBasket_9)).count >= run.limit) return failure;
  }
  field1 = value.name;
  result = !(typeof field1 === "string") ? new Failure(field1) : (outcome = ruleBasketNote_2(field1)) !== true ? failedRules(field1, rulesBasket_6, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    if ((failure = addField(failure, value, "name", result, expectedBasket_7)).count >= run.limit) return failure;
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "v" || key === "name")) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return traced(run, { "v": field0, "name": field1 }, value, namesBasket_4);
};

const parseBasketEither_2 = (value, run, room) => {
  const visit = startVisit(run, parseBasketEither_2, value, room);
  if (visit?.isDone) return visit.result;
  let result;
  result = parseBasketEither_4(value, run, room);
  return visit ? endVisit(run, visit, result, false) : result;
};

const parseBasketEither_3 = (value, run, room) => {
  const visit = startVisit(run, parseBasketEither_3, value, room);
  if (visit?.isDone) return visit.result;
  let result;
  result = parseBasketEither_5(value, run, room);
  return visit ? endVisit(run, visit, result, false) : result;
};

const checkBasketStock_3 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(value.length === 2)) return false;
  let part;
  part = value[0];
  if (!(typeof part === "string" && ruleBasketNote(part) === true)) return false;
  if (!(Number.isFinite(value[1]))) return false;
  return true;
};

const checkBasketRoute_3 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(value.length === 1)) return false;
  let part;
  part = value[0];
  if (!(typeof part === "string" && ruleBasketNote(part) === true)) return false;
  return true;
};

const checkBasketRoute_4 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(Number.isFinite(value[index]))) return false;
  }
  return true;
};

const checkBasketRoute_5 = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(value.length === 1)) return false;
  let part;
  part = value[0];
  if (!(typeof part === "string" && ruleBasketNote(part) === true)) return false;
  return true;
};

const checkBasketTree = (value, room, run) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(visitBasketKids(value.kids, room, run))) return false;
  return true;
};

const visitBasketTree = (value, room, run) => {
  run.visits++;
  return run.verdicts ? cachedBasket(checkBasketTree, value, room, run) : checkBasketTree(value, room, run);
};

const parseBasketCents_2 = (value, run, _room) => {
  let result, outcome;
  result = !(Number.isFinite(value)) ? new Failure(value) : (outcome = ruleBasketCents_2(value)) !== true ? failedRules(value, rulesBasket_7, 0, outcome, run.limit, run) : value;
  return result;
};

const parseBasketCents_3 = (value, _run, _room) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketSafe_4 = (value, _run, _room) => {
  let result;
  result = !(Number.isFinite(value)) ? new Failure(value) : value;
  return result;
};

const parseBasketStock_4 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 2) return wrongLength(value, length, 2, 2);
  let failure, result, outcome, given, item, copy;
  item = value[0];
  result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleBasketNote_2(item)) !== true ? failedRules(item, rulesBasket_6, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    if ((failure = addItem(failure, value, 0, result, expectedBasket_7)).count >= run.limit) return failure;
  }
  item = value[1];
  given = item;
  if (run.converts) {
    if (item !== undefined) item = converterBasketFrom(item);
  }
  if (item !== given && !Object.is(item, given)) {
    (copy ??= value.slice())[1] = item;
  }
  if (!(Number.isFinite(item))) {
    if ((failure = addItem(failure, value, 1, item, expectedBasket_2)).count >= run.limit) return failure;
  }
  return failure ?? copy ?? value;
};

const parseBasketStock_5 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    run.score += 1;
  }
  return value;
};

const parseBasketStock_6 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let score;
  for (let index = 0; index < length; index++) {
    score = run.score;
    run.score = score + 1;
  }
  return value;
};

const parseBasketStock_7 = (value, _run, _room) => {
  let result;
  result = !(value instanceof classBasketStock) ? new Failure(value) : value;
  return result;
};

const parseBasketNames_4 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let score;
  for (let index = 0; index < length; index++) {
    score = run.score;
    run.score = score + 1;
  }
  return value;
};

const parseBasketNames_5 = (value, _run, _room) => {
  let result;
  result = !(value instanceof classBasketNames) ? new Failure(value) : value;
  return result;
};

const parseBasketRoute_4 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 1) return wrongLength(value, length, 1, 1);
  let failure, result, outcome, item;
  item = value[0];
  result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleBasketNote_2(item)) !== true ? failedRules(item, rulesBasket_6, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    if ((failure = addItem(failure, value, 0, result, expectedBasket_7)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseBasketRoute_5 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure, given, item, copy;
  for (let index = 0; index < length; index++) {
    item = value[index];
    given = item;
    if (run.converts) {
      if (item !== undefined) item = converterBasketFrom(item);
    }
    if (item !== given && !Object.is(item, given)) {
      (copy ??= value.slice())[index] = item;
    }
    if (!(Number.isFinite(item))) {
      if ((failure = addItem(failure, value, index, item, expectedBasket_2)).count >= run.limit) return failure;
    }
  }
  return failure ?? copy ?? value;
};

const parseBasketRoute_6 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  if (length !== 1) return wrongLength(value, length, 1, 1);
  let failure, result, outcome, item;
  item = value[0];
  result = !(typeof item === "string") ? new Failure(item) : (outcome = ruleBasketNote_2(item)) !== true ? failedRules(item, rulesBasket_6, 0, outcome, run.limit, run) : undefined;
  if (result !== undefined) {
    if ((failure = addItem(failure, value, 0, result, expectedBasket_7)).count >= run.limit) return failure;
  }
  return failure ?? value;
};

const parseBasketEither_4 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  run.score += 2;
  let changed = false;
  let failure, result, given, field0, field1;
  field0 = value.tree;
  result = parseBasketTree(field0, run, room);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "tree", result, expectedBasket)).count >= run.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  field1 = value.a;
  given = field1;
  if (run.converts) {
    if (field1 !== undefined) field1 = converterBasketFrom(field1);
  }
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field1))) {
    if ((failure = addField(failure, value, "a", field1, expectedBasket_2)).count >= run.limit) return failure;
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "tree" || key === "a")) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    if (run.watchers) failure.value = traced(run, copyFields(value, namesBasket_5, [field0, field1], false), value, namesBasket_5);
    return failure;
  }
  if (!changed) return value;
  return traced(run, { "tree": field0, "a": field1 }, value, namesBasket_5);
};

const parseBasketEither_5 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  run.score += 2;
  let changed = false;
  let failure, result, given, field0, field1;
  field0 = value.tree;
  result = parseBasketTree(field0, run, room);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "tree", result, expectedBasket)).count >= run.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  field1 = value.b;
  given = field1;
  if (run.converts) {
    if (field1 !== undefined) field1 = converterBasketFrom(field1);
  }
  if (field1 !== given && !Object.is(field1, given)) {
    changed = true;
  }
  if (!(Number.isFinite(field1))) {
    if ((failure = addField(failure, value, "b", field1, expectedBasket_2)).count >= run.limit) return failure;
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "tree" || key === "b")) continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    if (run.watchers) failure.value = traced(run, copyFields(value, namesBasket_6, [field0, field1], false), value, namesBasket_6);
    return failure;
  }
  if (!changed) return value;
  return traced(run, { "tree": field0, "b": field1 }, value, namesBasket_6);
};

const checkBasketKids = (value, room, run) => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(visitBasketTree(value[index], room, run))) return false;
  }
  return true;
};

const visitBasketKids = (value, room, run) => {
  run.visits++;
  return run.verdicts ? cachedBasket(checkBasketKids, value, room, run) : checkBasketKids(value, room, run);
};

const parseBasketTree = (value, run, room) => {
  const visit = startVisit(run, parseBasketTree, value, room);
  if (visit?.isDone) return visit.result;
  let result;
  result = parseBasketTree_2(value, run, room);
  return visit ? endVisit(run, visit, result, false) : result;
};

const parseBasketTree_2 = (value, run, room) => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectBasket(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  run.score += 1;
  let changed = false;
  let failure, result, field0;
  field0 = value.kids;
  result = parseBasketKids(field0, run, room);
  if (result !== field0) {
    if (result instanceof Failure) {
      if ((failure = addField(failure, value, "kids", result, expectedBasket_6)).count >= run.limit) return failure;
    } else {
      field0 = result;
      changed = true;
    }
  }
  if (!changed) {
    for (const key in value) {
      if (key === "kids") continue;
      changed = true;
      break;
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return traced(run, { "kids": field0 }, value, namesBasket_7);
};

const parseBasketKids = (value, run, room) => {
  const visit = startVisit(run, parseBasketKids, value, room);
  if (visit?.isDone) return visit.result;
  let result;
  result = parseBasketKids_2(value, run, room);
  return visit ? endVisit(run, visit, result, false) : result;
};

const parseBasketKids_2 = (value, run, room) => {
  if (!(Array.isArray(value))) return new Failure(value);
  if (room === 0) return tooDeep(value, 512);
  room--;
  const length = value.length;
  let failure, result, item, copy;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = parseBasketTree(item, run, room);
    if (result !== item) {
      if (result instanceof Failure) {
        if ((failure = addItem(failure, value, index, result, expectedBasket)).count >= run.limit) return failure;
      } else {
        item = result;
        (copy ??= value.slice())[index] = item;
      }
    }
    run.score++;
  }
  return failure ?? (copy ? traced(run, copy, value) : value);
};

const expectedBasket = { text: "an object" };

const settingsBasket = { maxIssues: 100 };

const isObjectBasket = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

const expectedBasket_2 = { text: "a number or text such as -1.5", onText: "expected a number, such as 12 or -1.5" };

const expectedBasket_3 = { text: "a number" };

const expectedBasket_4 = { text: "an instance of Map or a plain object or an array" };

const expectedBasket_5 = { text: "an instance of Set or an array" };

const expectedBasket_6 = { text: "an array" };

const rulesBasket = [ruleBasketPrice_3];

const namesBasket = ["cents"];

const rulesBasket_2 = [ruleBasketStock_2];

const rulesBasket_3 = [ruleBasketRoute_2];

const rulesBasket_4 = [ruleBasketSpan_2];

const memberBasket = { parse: parseBasketVersion_2, admits: (value) => !(typeof value === "object" && value !== null && !Array.isArray(value)) || value.v === 1 };

const memberBasket_2 = { parse: parseBasketVersion_3, admits: (value) => !(typeof value === "object" && value !== null && !Array.isArray(value)) || value.v === 2 };

const routeBasket = [memberBasket, memberBasket_2];

const memberBasket_3 = { parse: parseBasketVersion_2 };

const routeBasket_2 = [memberBasket_3];

const memberBasket_4 = { parse: parseBasketVersion_3 };

const routeBasket_3 = [memberBasket_4];

const routesBasket = /* @__PURE__ */ new Map([[1, routeBasket_2], [2, routeBasket_3]]);

const routeBasket_4 = [];

const memberBasket_5 = { parse: parseBasketEither_2, converts: true };

const memberBasket_6 = { parse: parseBasketEither_3, converts: true };

const routeBasket_5 = [memberBasket_5, memberBasket_6];

const verdictsOfBasket = (check, room, { verdicts }) => {
  if (!verdicts.has(check)) verdicts.set(check, []);
  return verdicts.get(check)[room] ??= new Map();
};

const cachedBasket = (check, value, room, run) => {
  const known = verdictsOfBasket(check, room, run);
  const start = run.visits;
  const passed = known.get(value) ?? check(value, room, run);
  if (run.visits - start > 32) known.set(value, passed);
  return passed;
};

const retryBasket = (run, start) => {
  if (run.visits - start > 32) run.verdicts ??= new Map();
  return !run.deep;
};

const rulesBasket_5 = [ruleBasketPrice_4];

const isPlainBasket = (value) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const memberBasket_7 = { parse: parseBasketStock_7 };

const memberBasket_8 = { parse: parseBasketStock_5 };

const memberBasket_9 = { parse: parseBasketStock_6 };

const routeBasket_6 = [memberBasket_7, memberBasket_8, memberBasket_9];

const rulesBasket_6 = [ruleBasketNote_2];

const expectedBasket_7 = { text: "a string" };

const memberBasket_10 = { parse: parseBasketNames_5 };

const memberBasket_11 = { parse: parseBasketNames_4 };

const routeBasket_7 = [memberBasket_10, memberBasket_11];

const namesBasket_2 = ["from","to","note"];

const expectedBasket_8 = { text: "1", code: "invalid_value" };

const namesBasket_3 = ["v"];

const expectedBasket_9 = { text: "2", code: "invalid_value" };

const namesBasket_4 = ["v","name"];

const rulesBasket_7 = [ruleBasketCents_2];

const namesBasket_5 = ["tree","a"];

const namesBasket_6 = ["tree","b"];

const namesBasket_7 = ["kids"];

export function isBasket(input) {
  return guardBasket(input);
}

export const safeParseBasket = parserBasket;

export const basketSchema = /* @__PURE__ */ assemble(guardBasket, parserBasket, { source: () => /* @__PURE__ */ descriptionOf(basketSource) });
