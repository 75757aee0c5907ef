// What a generated parser does with the keys of an object that are no fields.
import type { AnyObject } from "../../plan/plan.ts";
import { forOtherKeys, writeNames } from "../fields.ts";
import type { Program } from "../program.ts";
import { writeParse } from "./nodes.ts";
import type { ParserScope } from "./parser.ts";
import {
  block,
  CHANGE,
  writeExpectedBy,
  writeFail,
  writePart,
} from "./parts.ts";

/**
 * Parses the value of a key that is no field. If it is converted to `undefined`, the key
 * is left out.
 */
export function writeRest(plan: AnyObject, scope: ParserScope): string[] {
  const { program, retried } = scope;
  const { keys } = plan;
  const node = plan.rest!;
  const skipAbsent = node.parsing.convertsValue
    ? ["if (field === undefined && value[key] !== undefined) continue;"]
    : [];
  const onKey = !keys ? [] : [
    `failure = ${
      program.use(
        "addKey",
        "failure",
        "keys",
        "key",
        writeExpectedBy(keys, scope),
      )
    };`,
  ];
  const score = retried.has(plan) ? [`state.score += ${keys ? 2 : 1};`] : [];
  const lines = writePart(node, "field", "key", scope, {
    onChange: [CHANGE, "(changes ??= new Map()).set(key, field);"],
    onFault: (result) => [
      ...skipAbsent,
      ...onKey,
      ...score,
      writeFail(
        program.use(
          "addItem",
          "failure",
          "value",
          "key",
          result,
          writeExpectedBy(node, scope),
        ),
        scope,
      ),
      "continue;",
    ],
  });
  const body = [
    ...lines.length ? ["field = value[key];", ...lines, ...skipAbsent] : [],
    ...onKey,
    ...score,
    ...keys ? [`if (failure?.count >= ${scope.limit}) return failure;`] : [],
  ];
  return body.length
    ? forOtherKeys(plan, program, [
      "if (!Object.hasOwn(value, key)) continue;",
      ...body,
    ])
    : [];
}

/**
 * Notes whether there is an unknown key. Inputs tend to have the same ones, and asking for the
 * last one takes far less time than `for…in`. A key that may be inherited is not asked for.
 */
function writeHasUnknown(plan: AnyObject, program: Program): string[] {
  const last = program.variable("lastUnknown", plan);
  return [
    `changed = ${last} !== undefined && ${last} in value && Object.getPrototypeOf(value) === Object.prototype;`,
    ...block(
      "if (!changed)",
      forOtherKeys(plan, program, [
        `if (!(key in Object.prototype)) ${last} = key;`,
        CHANGE,
        "break;",
      ]),
    ),
  ];
}

/**
 * Reports the unknown keys of an exact object. For any other, notes whether there is one
 * to strip.
 */
export function writeUnknownKeys(
  plan: AnyObject,
  scope: ParserScope,
): string[] {
  const { program } = scope;
  const strips = scope.options.unknownKeys === "strip";
  if (!plan.exact) {
    return strips ? block("if (!changed)", writeHasUnknown(plan, program)) : [];
  }
  return forOtherKeys(plan, program, [
    ...strips ? [CHANGE] : [],
    "if (!Object.hasOwn(value, key)) continue;",
    writeFail(program.use("addUnknownKey", "failure", "value", "key"), scope),
  ]);
}

/** Replaces `value` by the record with its keys converted. */
export function writeKeys(plan: AnyObject, scope: ParserScope): string[] {
  const { keys } = plan;
  if (!keys) return [];
  const { program } = scope;
  const parseKey = `(key${program.host.typed}) => ${
    writeParse(keys, "key", scope)
  }`;
  return [
    `const keys = ${
      program.use(
        "parseKeys",
        "state",
        "value",
        parseKey,
        writeNames(plan, program),
      )
    };`,
    "value = keys.record;",
  ];
}
