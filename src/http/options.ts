import { refuseOption } from "../schema/blueprint.ts";
import { findParts } from "../schema/parts.ts";
import { isFunction } from "../values.ts";
import type { AnyOptions } from "./endpoint.ts";

const PARTS = ["query", "json", "form"] as const;
const OF_ENDPOINTS = [
  "params",
  "headers",
  "responses",
  "verify",
  "refusal",
  "openApi",
];
const NAMES = /* @__PURE__ */ ["method", "path"].concat(
  PARTS,
  OF_ENDPOINTS,
  ["maxBytes", "maxFields"],
);

/**
 * A misspelt `verify` would leave an endpoint open. Schemas alone may come in an object that
 * has other members too, such as a row of the application's own table of routes.
 */
function checkNames(given: AnyOptions): void {
  const names = Object.keys(given);
  const isEndpoint = names.some((name) => OF_ENDPOINTS.includes(name)) ||
    PARTS.some((name) => given[name] && !findParts(given[name]));
  const unknown = names.find((name) => !NAMES.includes(name));
  if (isEndpoint && unknown) {
    refuseOption(`option ${unknown}`, `one of ${NAMES.join(", ")}`);
  }
}

/** The options of `validated`, with the method in capital letters. It throws for a malformed one. */
export function optionsOf(given: AnyOptions): AnyOptions {
  checkNames(given);
  const { method, json, form, maxBytes = 0 } = given;
  if (method !== undefined && !/^[a-z-]+$/i.test(method)) {
    refuseOption("method", 'one such as "GET"');
  }
  if ((json || form) && /^(GET|HEAD)$/i.test(`${method}`)) {
    refuseOption("method", "one that has a body, for json or form");
  }
  if (typeof maxBytes !== "number" || !(maxBytes >= 0)) {
    refuseOption("maxBytes", "0 or more");
  }
  for (const name of ["verify", "refusal"] as const) {
    if (given[name] !== undefined && !isFunction(given[name])) {
      refuseOption(name, "a function");
    }
  }
  return { ...given, method: method?.toUpperCase() };
}
