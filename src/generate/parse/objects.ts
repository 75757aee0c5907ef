import type { AnyObject } from "../../plan/plan.ts";
import { takesUndefined } from "../../plan/shapes.ts";
import { writeLoad } from "../fields.ts";
import { writeIsObject, writeIsPlain } from "../idioms.ts";
import { quote } from "../syntax.ts";
import { isAnything } from "../value_tests.ts";
import {
  hasVariables,
  writeAnyCopy,
  writeCopy,
  writeIsThere,
} from "./copies.ts";
import { writeKeys, writeRest, writeUnknownKeys } from "./other_keys.ts";
import type { ParserScope } from "./parser.ts";
import {
  block,
  CHANGE,
  PART_VARIABLES,
  writeEnter,
  writeExpectedBy,
  writeFail,
  writePart,
} from "./parts.ts";

/**
 * Whether the code goes on after a fault of the field at `i`, without looking at the limit
 * on faults. It does for fields without parts, which cost less to check than to skip.
 * In a union's member it does not, since further fields would change the score.
 */
function goesOn(plan: AnyObject, i: number, { retried }: ParserScope): boolean {
  return plan.parts[i]?.parsing.isLeaf && !retried.has(plan);
}

/** Parses the field at position `i`, which `variable` holds. */
function writeField(
  plan: AnyObject,
  i: number,
  variable: string,
  scope: ParserScope,
): string[] {
  const name = plan.names[i];
  const node = plan.parts[i];
  const { convertsValue, innerConverts, fills, needsKey } = node.parsing;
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
  // A node such as `unknown` lets `undefined` pass, but not a missing key.
  const mayGo = needsKey && convertsValue;
  const checks = [
    ...writePart(node, variable, quote(name)!, scope, {
      onChange: [CHANGE],
      onFault: (
        result,
      ) => [...onFault(result), ...mayGo ? ["break field;"] : []],
    }),
    ...mayGo ? block(`if (!(${isThere()}))`, onFault("undefined")) : [],
  ];
  const part = mayGo ? block("field:", checks) : checks;
  // An absent key is parsed only by a node that fills one.
  const isNeeded = !node.optional && (takesUndefined(node) || innerConverts);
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
    // The `in` test is slow, so it is skipped when a member stops at its first fault and
    // needs no score.
    ...node.optional && scope.retried.has(plan)
      ? [`if (state.limit > 1 && (${isThere()})) state.score++;`]
      : [],
  ];
}

/** Whether the data may have to be a copy of the input. */
function mayCopy(plan: AnyObject, { options, changing }: ParserScope): boolean {
  return plan.parsing.encodes ||
    !plan.rest && options.unknownKeys === "strip" ||
    plan.parts.concat(plan.rest ?? []).some((part) => changing.has(part));
}

function mayFail({ parts, rest, keys, exact }: AnyObject): boolean {
  return parts.some((part) => !part.optional || !isAnything(part)) ||
    (rest ? !!keys || !isAnything(rest) : exact);
}

function writeEnd(plan: AnyObject, scope: ParserScope): string[] {
  if (!mayCopy(plan, scope)) {
    return [mayFail(plan) ? "return failure ?? value;" : "return value;"];
  }
  // An `across` rule on the fields that have passed will read their converted values.
  const isRead = plan.parsing.converts && scope.withSources.has(plan);
  return [
    ...!mayFail(plan) ? [] : block("if (failure !== undefined)", [
      ...isRead
        ? [
          `if (state.remembers) failure.value = ${writeAnyCopy(plan, scope)};`,
        ]
        : [],
      "return failure;",
    ]),
    "if (!changed) return value;",
    ...writeCopy(plan, scope),
  ];
}

/** The body of the function for an object or a record. */
export function writeObject(plan: AnyObject, scope: ParserScope): string[] {
  const { program } = scope;
  const isCopied = mayCopy(plan, scope);
  const isApart = isCopied && hasVariables(plan);
  const variables = plan.names.map((_, i) => isApart ? `field${i}` : "field");
  const lines = [
    ...variables.flatMap((variable, i) => {
      const lines = writeField(plan, i, variable, scope);
      if (!isCopied && !lines.length) return [];
      const store = isCopied && !isApart ? [`fields[${i}] = field;`] : [];
      return [`${variable} = ${writeLoad(plan.names[i])};`, ...lines, ...store];
    }),
    ...plan.rest ? writeRest(plan, scope) : writeUnknownKeys(plan, scope),
  ];
  const writeShape = plan.type === "record" ? writeIsPlain : writeIsObject;
  return [
    ...writeEnter(writeShape(program), scope),
    ...writeKeys(plan, scope),
    ...plan.parsing.required && scope.retried.has(plan)
      ? [`state.score += ${plan.parsing.required};`]
      : [],
    ...isCopied ? [`let changed = ${plan.parsing.encodes};`] : [],
    ...isCopied && !isApart ? [`const fields${program.host.typed} = [];`] : [],
    ...program.withVariables(
      [...PART_VARIABLES, "changes", ...new Set(["field", ...variables])],
      [...lines, ...writeEnd(plan, scope)],
    ),
  ];
}
