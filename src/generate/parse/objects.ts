import type { AnyObject } from "../../plan/plan.ts";
import { fits } from "../../plan/shapes.ts";
import { writeLoad } from "../fields.ts";
import { writeIsObject, writeIsPlain } from "../idioms.ts";
import { isUsed } from "../program.ts";
import { quote } from "../syntax.ts";
import {
  hasVariables,
  writeAnyCopy,
  writeCopy,
  writeIsThere,
} from "./copies.ts";
import { writeKeys, writeRest, writeUnknownKeys } from "./other_keys.ts";
import type { Scope } from "./parser.ts";
import {
  block,
  CHANGE,
  mayChange,
  PART_VARIABLES,
  writeEnter,
  writeExpectedBy,
  writeFail,
  writePart,
} from "./parts.ts";

/**
 * Whether a fault of the field at `i` leaves the count of faults for later. Checking
 * fields without parts costs less than the code to skip them, unless a score counts them.
 */
function goesOn(plan: AnyObject, i: number, { contested }: Scope): boolean {
  return plan.parts[i]?.parsing.isLeaf && !contested.has(plan);
}

/** Parses the field at position `i`, which `variable` holds. */
function writeField(
  plan: AnyObject,
  i: number,
  variable: string,
  scope: Scope,
): string[] {
  const name = plan.names[i];
  const node = plan.parts[i];
  const { convertsValue, fills } = node.parsing;
  const isThere = (): string => writeIsThere(name, node, variable, scope);
  function onFault(result: string): string[] {
    const expected = writeExpectedBy(node, scope);
    const failure = scope.program.use(
      "addField",
      "failure",
      "value",
      quote(name)!,
      result,
      expected,
    );
    return [
      goesOn(plan, i, scope)
        ? `failure = ${failure};`
        : writeFail(failure, scope),
    ];
  }
  // Where `undefined` would pass, only this tells that the field is missing.
  const mayBeMissed = !node.optional && fits(undefined, node);
  const mayGo = mayBeMissed && convertsValue;
  const part = [
    ...writePart(node, variable, scope, {
      onChange: [CHANGE],
      onFault: (result) =>
        mayGo ? block(`if (${isThere()})`, onFault(result)) : onFault(result),
    }),
    ...mayGo ? block(`if (!(${isThere()}))`, onFault("undefined")) : [],
  ];
  // A step is not asked about an absent key, unless it fills one.
  const isNeeded = mayBeMissed || !node.optional && node.parsing.membersConvert;
  const lines = isNeeded && !fills
    ? [
      `if (!(${isThere()})) {`,
      ...onFault("undefined"),
      ...part.length ? ["} else {", ...part] : [],
      "}",
    ]
    : node.optional && convertsValue && !fills
    ? block(`if (${variable} !== undefined)`, part)
    : part;
  const isCounted = goesOn(plan, i - 1, scope) && !goesOn(plan, i, scope);
  return [
    ...isCounted
      ? [`if (failure?.count >= ${scope.limit}) return failure;`]
      : [],
    ...lines,
    // An attempt that stops at its first fault needs no score, and asking for a key is slow.
    ...node.optional && scope.contested.has(plan)
      ? [`if (run.limit > 1 && (${isThere()})) run.score++;`]
      : [],
  ];
}

function writeEnd(plan: AnyObject, lines: string[], scope: Scope): string[] {
  const mayFail = isUsed("failure", lines);
  if (!lines.includes(CHANGE)) {
    return [mayFail ? "return failure ?? value;" : "return value;"];
  }
  // A rule across other fields still needs those converted.
  const isRead = plan.parsing.converts && scope.watched.has(plan);
  return [
    ...!mayFail ? [] : block("if (failure !== undefined)", [
      ...isRead
        ? [`if (run.watchers) failure.value = ${writeAnyCopy(plan, scope)};`]
        : [],
      "return failure;",
    ]),
    "if (!changed) return value;",
    ...writeCopy(plan, scope),
  ];
}

/** The body of the function for an object or a record. */
export function writeObject(plan: AnyObject, scope: Scope): string[] {
  const { program } = scope;
  const isKept = !plan.rest && scope.options.unknownKeys === "strip" ||
    plan.parts.concat(plan.rest ?? []).some((part) => mayChange(part, scope));
  const isApart = isKept && hasVariables(plan);
  const variables = plan.names.map((_, i) => isApart ? `field${i}` : "field");
  const lines = [
    ...variables.flatMap((variable, i) => {
      const lines = writeField(plan, i, variable, scope);
      if (!isKept && !lines.length) return [];
      const store = isKept && !isApart ? [`fields[${i}] = field;`] : [];
      return [`${variable} = ${writeLoad(plan.names[i])};`, ...lines, ...store];
    }),
    ...plan.rest ? writeRest(plan, scope) : writeUnknownKeys(plan, scope),
  ];
  const writeShape = plan.type === "record" ? writeIsPlain : writeIsObject;
  return [
    ...writeEnter(writeShape(program), scope),
    ...writeKeys(plan, scope),
    ...plan.parsing.required && scope.contested.has(plan)
      ? [`run.score += ${plan.parsing.required};`]
      : [],
    ...lines.includes(CHANGE) ? ["let changed = false;"] : [],
    ...isKept && !isApart ? [`const fields${program.host.typed} = [];`] : [],
    ...program.withVariables(
      [...PART_VARIABLES, "changes", ...new Set(["field", ...variables])],
      [...lines, ...writeEnd(plan, lines, scope)],
    ),
  ];
}
