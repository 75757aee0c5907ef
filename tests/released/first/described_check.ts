// Written by tiny-validator precompile ./described.ts
// Do not edit it: change the source, and run that command again.
// deno-fmt-ignore-file
// deno-lint-ignore-file
import type { Infer, InferInput, Schema } from "@scope/tiny-validator";
import type { Lists, PrecompileAgainIfThisFails } from "@scope/tiny-validator/precompiled";
import { merge, partOf, precompiled, rebuild } from "@scope/tiny-validator/precompiled";
import { orderDescription as orderSource } from "./described.ts";

type OrderData = PrecompileAgainIfThisFails<Infer<typeof orderSource>, OrderShape>;

const isObjectOrder_4: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value);

const ruleOrder_5: any = /* @__PURE__ */ partOf(orderSource, ["fields","id","valid"]);

const ruleOrder_6: any = /* @__PURE__ */ partOf(orderSource, ["fields","sku","valid"]);

const ruleOrder_7: any = /* @__PURE__ */ partOf(orderSource, ["fields","count","valid"]);

const namesOrder_16: any = ["id","sku","count","level","payment","category","at","prices","contact"];

const isPlainOrder_21: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value) && (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) || value === Reflect.get(globalThis, "process")?.env);

const checkOrder_1 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let field;
  field = value.id;
  if (!(typeof field === "string" && ruleOrder_5(field) === true)) return false;
  field = value.sku;
  if (!(typeof field === "string" && ruleOrder_6(field) === true)) return false;
  field = value.count;
  if (!(Number.isFinite(field) && ruleOrder_7(field) === true)) return false;
  field = value.level;
  if (!((field === "low" || field === "high"))) return false;
  if (!(checkOrderPayment_8(value.payment, room, run))) return false;
  field = value.category;
  if (!((field === null || checkOrderCategory_9(field, room, run)))) return false;
  if (!(checkOrderAt_10(value.at, room, run))) return false;
  if (!(checkOrderPrices_11(value.prices, room, run))) return false;
  field = value.contact;
  if (!(checkOrderContact_12(field, room, run))) return false;
  return true;
};

const stripOrder_2 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let changed = false;
  let field0, field1, field2, field3, field4, field5, field6, field7, field8, result;
  field0 = value.id;
  if (!(typeof field0 === "string" && ruleOrder_5(field0) === true)) return false;
  field1 = value.sku;
  if (!(typeof field1 === "string" && ruleOrder_6(field1) === true)) return false;
  field2 = value.count;
  if (!(Number.isFinite(field2) && ruleOrder_7(field2) === true)) return false;
  field3 = value.level;
  if (!((field3 === "low" || field3 === "high"))) return false;
  field4 = value.payment;
  result = stripOrderPayment_13(field4, room, run);
  if (result !== true) {
    if (result === false) return false;
    field4 = result;
    changed = true;
  }
  field5 = value.category;
  result = (field5 === null || stripOrderCategory_14(field5, room, run));
  if (result !== true) {
    if (result === false) return false;
    field5 = result;
    changed = true;
  }
  field6 = value.at;
  if (!(checkOrderAt_10(field6, room, run))) return false;
  field7 = value.prices;
  if (!(checkOrderPrices_11(field7, room, run))) return false;
  field8 = value.contact;
  result = stripOrderContact_15(field8, room, run);
  if (result !== true) {
    if (result === false) return false;
    field8 = result;
    changed = true;
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "id" || key === "sku" || key === "count" || key === "level" || key === "payment" || key === "category" || key === "at" || key === "prices" || key === "contact")) continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "id": field0, "sku": field1, "count": field2, "level": field3, "payment": field4, "category": field5, "at": field6, "prices": field7, "contact": field8 };
};

const convertOrder_3 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return value;
  if (room === 0) run.deep = true;
  if (run.deep) return value;
  room--;
  let before, changed = false;
  const field0 = value.id;
  const field1 = value.sku;
  before = value.count;
  const field2 = convertOrderCount_17(before, room, run);
  if (field2 !== before) changed = true;
  const field3 = value.level;
  const field4 = value.payment;
  const field5 = value.category;
  const field6 = value.at;
  const field7 = value.prices;
  const field8 = value.contact;
  if (!changed) return value;
  let isOdd = field0 === undefined || field1 === undefined || field2 === undefined || field3 === undefined || field4 === undefined || field5 === undefined || field6 === undefined || field7 === undefined || field8 === undefined;
  for (const key in value) {
    if ((key === "id" || key === "sku" || key === "count" || key === "level" || key === "payment" || key === "category" || key === "at" || key === "prices" || key === "contact")) continue;
    isOdd = true;
    break;
  }
  if (isOdd) return rebuild(value, namesOrder_16, [field0, field1, field2, field3, field4, field5, field6, field7, field8]);
  return { "id": field0, "sku": field1, "count": field2, "level": field3, "payment": field4, "category": field5, "at": field6, "prices": field7, "contact": field8 };
};

const checkOrderPayment_8 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  switch (value.kind) {
    case "card": return checkOrderCard_18(value, room, run);
    case "cash": return checkOrderCash_19(value, room, run);
  }
  return false;
};

const checkOrderCategory_9 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(typeof value.name === "string")) return false;
  if (!(checkOrderChildren_20(value.children, room, run))) return false;
  return true;
};

const checkOrderAt_10 = (value: any, room: any, run: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(value.length >= 2)) return false;
  if (!(value.length <= 3)) return false;
  let item;
  if (!(Number.isFinite(value[0]))) return false;
  if (!(Number.isFinite(value[1]))) return false;
  if (value.length > 2) {
    item = value[2];
    if (!((item === undefined || Number.isFinite(item)))) return false;
  }
  return true;
};

const checkOrderPrices_11 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && Object.getPrototypeOf(value) === Object.prototype || isPlainOrder_21(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  for (const key in value) {
    if (!Object.hasOwn(value, key)) continue;
    if (!(Number.isFinite(value[key]))) return false;
  }
  return true;
};

const checkOrderContact_12 = (value: any, room: any, run: any): any => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return checkOrderContact_24(value, room, run);
};

const stripOrderPayment_13 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  switch (value.kind) {
    case "card": return stripOrderCard_25(value, room, run);
    case "cash": return stripOrderCash_26(value, room, run);
  }
  return false;
};

const stripOrderCategory_14 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let changed = false;
  let field0, field1, result;
  field0 = value.name;
  if (!(typeof field0 === "string")) return false;
  field1 = value.children;
  result = stripOrderChildren_27(field1, room, run);
  if (result !== true) {
    if (result === false) return false;
    field1 = result;
    changed = true;
  }
  if (!changed) {
    for (const key in value) {
      if ((key === "name" || key === "children")) continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "name": field0, "children": field1 };
};

const stripOrderContact_15 = (value: any, room: any, run: any): any => {
  if (typeof value !== "object" || value === null) return false;
  if (Array.isArray(value)) return false;
  return stripOrderContact_30(value, room, run);
};

const convertOrderCount_17 = (value: any, _room: any, _run: any): any => {
  if (value === undefined) value = 1;
  return value;
};

const checkOrderCard_18 = (value: any, room: any, run: any): any => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(typeof value.last4 === "string")) return false;
  return true;
};

const checkOrderCash_19 = (value: any, room: any, run: any): any => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let field;
  field = value.change;
  if (!((field === undefined || Number.isFinite(field)))) return false;
  return true;
};

const checkOrderChildren_20 = (value: any, room: any, run: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  for (let index = 0, end = value.length; index < end; index++) {
    if (!(checkOrderCategory_9(value[index], room, run))) return false;
  }
  return true;
};

const checkOrderContact_22 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(typeof value.mail === "string")) return false;
  return true;
};

const checkOrderContact_23 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  if (!(typeof value.phone === "string")) return false;
  return true;
};

const checkOrderContact_24 = (value: any, room: any, run: any): any => {
  const kept = checkOrderContact_22(value, room, run) ||
    !run.deep && checkOrderContact_23(value, room, run);
  return kept;
};

const stripOrderCard_25 = (value: any, room: any, run: any): any => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let changed = false;
  let field0, field1;
  field0 = value.kind;
  field1 = value.last4;
  if (!(typeof field1 === "string")) return false;
  if (!changed) {
    for (const key in value) {
      if ((key === "kind" || key === "last4")) continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "kind": field0, "last4": field1 };
};

const stripOrderCash_26 = (value: any, room: any, run: any): any => {
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let changed = false;
  let field0, field1;
  field0 = value.kind;
  field1 = value.change;
  if (!((field1 === undefined || Number.isFinite(field1)))) return false;
  if (!changed) {
    for (const key in value) {
      if ((key === "kind" || key === "change")) continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  if (field1 !== undefined || "change" in value) {
    return { "kind": field0, "change": field1 };
  }
  return { "kind": field0 };
};

const stripOrderChildren_27 = (value: any, room: any, run: any): any => {
  if (!(Array.isArray(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let result, copy;
  for (let index = 0, end = value.length; index < end; index++) {
    result = stripOrderCategory_14(value[index], room, run);
    if (result !== true) {
      if (result === false) {
        trailOrder_0 = { list: value, index, inner: trailOrder_0 };
        return false;
      }
      copy ??= value.slice();
      copy[index] = result;
    }
  }
  return copy ?? true;
};

const stripOrderContact_28 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let changed = false;
  let field0;
  field0 = value.mail;
  if (!(typeof field0 === "string")) return false;
  if (!changed) {
    for (const key in value) {
      if (key === "mail") continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "mail": field0 };
};

const stripOrderContact_29 = (value: any, room: any, run: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectOrder_4(value))) return false;
  if (room === 0) {
    run.deep = true;
    return false;
  }
  room--;
  let changed = false;
  let field0;
  field0 = value.phone;
  if (!(typeof field0 === "string")) return false;
  if (!changed) {
    for (const key in value) {
      if (key === "phone") continue;
      changed = true;
      break;
    }
  }
  if (!changed) return true;
  return { "phone": field0 };
};

const stripOrderContact_30 = (value: any, room: any, run: any): any => {
  let result, kept: any = false;
  attempts: {
    result = stripOrderContact_28(value, room, run);
    trailOrder_0 = undefined;
    if (result) kept = merge(value, kept, result);
    if (kept === true || !kept && run.deep) break attempts;
    run.deep = false;
    result = stripOrderContact_29(value, room, run);
    trailOrder_0 = undefined;
    if (result) kept = merge(value, kept, result);
    if (kept === true || !kept && run.deep) break attempts;
    run.deep = false;
  }
  return kept;
};

const checkOrder_0 = (value: any): any => {
  const room = 512;
  const run = { deep: false, unions: 0 };
  return checkOrder_1(value, room, run);
};

let trailOrder_0: any;

const stripOrder_0 = (value: any): any => {
  const room = 512;
  const run = { deep: false, unions: 0 };
  if (trailOrder_0) trailOrder_0 = undefined;
  return stripOrder_2(value, room, run);
};

const takeTrailOrder_0 = (): any => {
  const taken = trailOrder_0;
  trailOrder_0 = undefined;
  return taken;
};

const convertOrder_0 = (value: any): any => {
  const room = 512;
  const run = { deep: false, unions: 0 };
  return convertOrder_3(value, room, run);
};

export function isOrder(input: unknown): input is OrderData {
  return checkOrder_0(input);
}

export const orderSchema: Schema<OrderData, InferInput<typeof orderSource>> = /* @__PURE__ */ precompiled(
  () => orderSource,
  { is: checkOrder_0, check: stripOrder_0, takeTrail: takeTrailOrder_0, convert: convertOrder_0 },
  { unknownKeys: "strip", maxIssues: 100 },
);

type OrderShape = {
  type: "object",
  fields: {
    id: { type: "string", valid: never },
    sku: { type: "string", valid: never },
    count: { type: "number", valid: never },
    level: { type: "literal", values: [] } & Lists<"low" | "high">,
    payment: {
      type: "variant",
      key: "kind",
      cases: {
        card: {
          type: "object",
          fields: { last4: { type: "string" } },
        } & Lists<"last4">,
        cash: {
          type: "object",
          fields: { change: { type: "number", optional: true } },
        } & Lists<"change">,
      },
    } & Lists<"card" | "cash">,
    category: {
      type: "lazy",
      nullable: true,
      get: () => ({
        type: "object",
        fields: {
          name: { type: "string" },
          children: {
            type: "array",
            items: { type: "lazy", get: () => (OrderShape1) },
          },
        },
      } & Lists<"name" | "children">),
    },
    at: {
      type: "tuple",
      required: 2,
      items: [
        { type: "number" },
        { type: "number" },
        { type: "number", optional: true },
      ],
    },
    prices: { type: "record", values: { type: "number" } },
    contact: {
      type: "union",
      of: [
        {
          type: "object",
          fields: { mail: { type: "string" } },
        } & Lists<"mail">,
        {
          type: "object",
          fields: { phone: { type: "string" } },
        } & Lists<"phone">,
      ],
    },
  },
} & Lists<"id" | "sku" | "count" | "level" | "payment" | "category" | "at" | "prices" | "contact">;

type OrderShape1 = {
  type: "object",
  fields: { name: { type: "string" }, children: never },
} & Lists<"name" | "children">;
