// Written by tiny-validator precompile ./ready.ts
// Do not edit it: change the source, and run tiny-validator update.
// Checksum: us7imv
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
/* eslint-disable */
// biome-ignore-all lint: generated
import type { Infer, InferInput, ParseResult, Schema } from "@scope/tiny-validator";
import type { PrecompileAgainIfThisFails } from "@scope/tiny-validator/precompiled";
import { Failure, addField, addItem, assemble, email, failedRule, failedRules, failedTests, handled, integer, min, minLength, pattern, refusal, startParse, toNumber, trim, unique, url, withMessage } from "@scope/tiny-validator/precompiled";
import type { signUp as signUpSource } from "./ready.ts";

type SignUpData = PrecompileAgainIfThisFails<Infer<typeof signUpSource>, SignUp_has_changed_so_run_update>;

const expectedSignUp: any = { text: "an object" };
const ruleSignUpMail: any = /* @__PURE__ */ withMessage(email, "No address");
const ruleSignUpName: any = /* @__PURE__ */ pattern(/* @__PURE__ */ new RegExp("^\\p{Lu}", "u"));
const converterSignUpMail: any = trim;
const expectedSignUp_2: any = { text: "a string" };
const converterSignUpAge: any = toNumber;
const expectedSignUp_3: any = { text: "a number or text such as -1.5", onText: "expected a number, such as 12 or -1.5" };
const expectedSignUp_4: any = { text: "an array" };
const ruleSignUpSites: any = url;
const ruleSignUpSites_2: any = /* @__PURE__ */ unique();

const guardSignUp = (value: any): any => {
  return checkSignUp(value);
};

const parserSignUp = (value: any): any => {
  const state = startParse(settingsSignUp);
  const data = parseSignUp(value, state);
  if (data instanceof Failure) return refusal(data, expectedSignUp, 100);
  return { success: true, data };
};

const checkSignUp = (value: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectSignUp(value))) return false;
  let part: any;
  part = value.mail;
  if (!(typeof part === "string" && ruleSignUpMail(part) === true)) return false;
  part = value.name;
  if (!(typeof part === "string" && (part.length >= 3 || codePointsSignUp(part) >= 2) && ruleSignUpName(part) === true)) return false;
  part = value.age;
  if (!(Number.isFinite(part) && Number.isInteger(part) && part >= 18)) return false;
  part = value.sites;
  if (!(checkSignUpSites(part))) return false;
  return true;
};

const parseSignUp = (value: any, state: any): any => {
  if (!(value !== null && value !== undefined && value.length === undefined && value instanceof Object || isObjectSignUp(value))) return new Failure(value);
  let changed = false;
  let failure: any, result: any, given: any, field0: any, field1: any, field2: any, field3: any;
  field0 = value.mail;
  given = field0;
  if (field0 !== undefined) field0 = handled(converterSignUpMail(field0));
  if (field0 !== given && !Object.is(field0, given)) {
    changed = true;
  }
  result = !(typeof field0 === "string") ? new Failure(field0) : ruleSignUpMail(field0) === true ? undefined : failedRule(field0, "No address");
  if (result !== undefined) {
    failure = addField(failure, value, "mail", result, expectedSignUp_2);
  }
  field1 = value.name;
  result = !(typeof field1 === "string") ? new Failure(field1) : (field1.length >= 3 || codePointsSignUp(field1) >= 2) && ruleSignUpName(field1) === true ? undefined : failedTests(field1, [(field1.length >= 3 || codePointsSignUp(field1) >= 2) || "expected a length of at least 2", ruleSignUpName(field1) === true || "expected a string that matches /^\\p{Lu}/u"], state.limit);
  if (result !== undefined) {
    failure = addField(failure, value, "name", result, expectedSignUp_2);
  }
  field2 = value.age;
  given = field2;
  if (field2 !== undefined) field2 = handled(converterSignUpAge(field2));
  if (field2 === undefined) field2 = 18;
  if (field2 !== given && !Object.is(field2, given)) {
    changed = true;
  }
  result = !(Number.isFinite(field2)) ? new Failure(field2) : Number.isInteger(field2) && field2 >= 18 ? undefined : failedTests(field2, [Number.isInteger(field2) || "expected an integer", field2 >= 18 || "expected at least 18"], state.limit);
  if (result !== undefined) {
    failure = addField(failure, value, "age", result, expectedSignUp_3);
  }
  field3 = value.sites;
  if (failure?.count >= state.limit) return failure;
  result = parseSignUpSites(field3, state);
  if (result !== field3) {
    if ((failure = addField(failure, value, "sites", result, expectedSignUp_4)).count >= state.limit) return failure;
  }
  if (!changed) {
    changed = lastUnknownSignUp !== undefined && lastUnknownSignUp in value && Object.getPrototypeOf(value) === Object.prototype;
    if (!changed) {
      for (const key in value) {
        if ((key === "mail" || key === "name" || key === "age" || key === "sites")) continue;
        if (!(key in Object.prototype)) lastUnknownSignUp = key;
        changed = true;
        break;
      }
    }
  }
  if (failure !== undefined) {
    return failure;
  }
  if (!changed) return value;
  return { "mail": field0, "name": field1, "age": field2, "sites": field3 };
};

const checkSignUpSites = (value: any): any => {
  if (!(Array.isArray(value))) return false;
  let part: any;
  for (let index = 0, end = value.length; index < end; index++) {
    part = value[index];
    if (!(typeof part === "string" && ruleSignUpSites(part) === true)) return false;
  }
  if (!(ruleSignUpSites_2(value) === true)) return false;
  return true;
};

const parseSignUpSites = (value: any, state: any): any => {
  let result: any, outcome: any;
  result = parseSignUpSites_2(value, state);
  if (!(result instanceof Failure)) {
    result = (outcome = ruleSignUpSites_2(value)) !== true ? failedRules(value, rulesSignUp, 0, outcome, state.limit, state) : result;
  }
  return result;
};

const parseSignUpSites_2 = (value: any, state: any): any => {
  if (!(Array.isArray(value))) return new Failure(value);
  const length = value.length;
  let failure: any, result: any, item: any;
  for (let index = 0; index < length; index++) {
    item = value[index];
    result = !(typeof item === "string") ? new Failure(item) : ruleSignUpSites(item) === true ? undefined : failedRule(item, "expected a URL");
    if (result !== undefined) {
      if ((failure = addItem(failure, value, index, result, expectedSignUp_2)).count >= state.limit) return failure;
    }
  }
  return failure ?? value;
};

const settingsSignUp: any = {"maxIssues":100,"isExact":false};

const codePointsSignUp: any = (text: any) => {
  let count = 0;
  for (const _ of text) count++;
  return count;
};

const isObjectSignUp: any = (value: any) => typeof value === "object" && value !== null && !Array.isArray(value);

const rulesSignUp: any = [ruleSignUpSites_2];

let lastUnknownSignUp: any;

const signUpNode: any = {
  type: "object",
  fields: {
    mail: {
      type: "string",
      valid: [/* @__PURE__ */ withMessage(email, "No address")],
      convert: [trim],
    },
    name: {
      type: "string",
      valid: [
        /* @__PURE__ */ minLength(2),
        /* @__PURE__ */ pattern(/* @__PURE__ */ new RegExp("^\\p{Lu}", "u")),
      ],
    },
    age: {
      type: "number",
      valid: [integer, /* @__PURE__ */ min(18)],
      convert: [toNumber],
      default: 18,
    },
    sites: {
      type: "array",
      items: { type: "string", valid: [url] },
      valid: [/* @__PURE__ */ unique()],
    },
  },
};

export function isSignUp(input: unknown): input is SignUpData {
  return guardSignUp(input);
}

export const safeParseSignUp: (input: unknown) => ParseResult<SignUpData> = parserSignUp;

export const signUpSchema: Schema<SignUpData, InferInput<typeof signUpSource>> = /* @__PURE__ */ assemble(guardSignUp, parserSignUp, { source: () => signUpNode });

type SignUp_has_changed_so_run_update = {
  type: "object",
  fields: {
    mail: { type: "string", valid: never },
    name: { type: "string", valid: never },
    age: { type: "number", valid: never },
    sites: {
      type: "array",
      items: { type: "string", valid: never },
      valid: never,
    },
  },
  "~names"(list: { names: "mail" | "name" | "age" | "sites"; all: true }): void,
};
