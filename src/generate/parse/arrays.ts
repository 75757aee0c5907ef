import { type ArrayPlan, childrenOf, type Plan } from "../../plan/plan.ts";
import { isAnything } from "../value_tests.ts";
import type { ParserScope } from "./parser.ts";
import {
  block,
  PART_VARIABLES,
  writeEnter,
  writeExpectedBy,
  writeFail,
  writePart,
} from "./parts.ts";

function writeWrongLength(
  { minLength, parts, rest }: ArrayPlan,
  length: string | number,
  { program }: ParserScope,
): string {
  const max = rest ? Infinity : parts.length;
  return `return ${
    program.use("wrongLength", "value", length, minLength, max)
  };`;
}

/** Sets `length`, which takes in the absent items that have defaults, and checks it. */
function writeLength(plan: ArrayPlan, scope: ParserScope): string[] {
  const { minLength, parts, rest } = plan;
  const fills = parts.flatMap(({ parsing }, i) =>
    parsing.fills ? `if (length === ${i}) length++;` : []
  );
  const faults = !rest && minLength === parts.length
    ? [`length !== ${minLength}`]
    : [
      ...minLength ? [`length < ${minLength}`] : [],
      ...rest ? [] : [`length > ${parts.length}`],
    ];
  return [
    `${fills.length ? "let" : "const"} length = value.length;`,
    ...fills,
    ...faults.length
      ? [
        `if (${faults.join(" || ")}) ${
          writeWrongLength(plan, "length", scope)
        }`,
      ]
      : [],
  ];
}

/** Parses the item at `index`. `onGap` is run if it is absent and stays so. */
function writeItem(
  plan: ArrayPlan,
  node: Plan,
  index: string | number,
  scope: ParserScope,
  onGap: string[] = [],
): string[] {
  const { program, retried } = scope;
  const isScored = retried.has(plan);
  // For a union's score, an item that passes counts as one. A recursive item keeps its own
  // score too.
  const forgets = isScored && !node.recursive;
  const isGap = `item === undefined && value.length <= ${index}`;
  const expected = (): string => writeExpectedBy(node, scope);
  const lines = writePart(node, "item", index, scope, {
    onChange: scope.changing.has(node)
      ? [`(copy ??= ${program.use("copyList", "value")})[${index}] = item;`]
      : [],
    onFault: (result) => [
      ...block(`if (${isGap})`, onGap),
      writeFail(
        program.use("addItem", "failure", "value", index, result, expected()),
        scope,
      ),
      ...forgets ? ["score = state.score;"] : [],
    ],
  });
  return [
    ...forgets ? ["score = state.score;"] : [],
    ...lines.length || onGap.length
      ? [`item = value[${index}];`, ...lines]
      : [],
    ...block(`if (${isGap})`, onGap),
    ...isScored
      ? [forgets ? "state.score = score + 1;" : "state.score++;"]
      : [],
  ];
}

function writeItems(plan: ArrayPlan, scope: ParserScope): string[] {
  const { parts, rest, minLength } = plan;
  const listed = parts.flatMap((node, i) => {
    const onGap = i < minLength
      ? writeWrongLength(plan, i, scope)
      : "break items;";
    const lines = writeItem(
      plan,
      node,
      i,
      scope,
      node.parsing.fills ? [onGap] : [],
    );
    return i < minLength ? lines : block(`if (length > ${i})`, lines);
  });
  const further = !rest ? [] : block(
    `for (let index = ${parts.length}; index < length; index++)`,
    writeItem(plan, rest, "index", scope),
  );
  const lines = [...listed, ...further];
  const mayEndEarly = parts.slice(minLength).some((one) => one.parsing.fills);
  return mayEndEarly ? block("items:", lines) : lines;
}

/** The body of the function for an array or a tuple. A wrong length is its one fault. */
export function writeArray(plan: ArrayPlan, scope: ParserScope): string[] {
  const { program, withSources } = scope;
  const items = writeItems(plan, scope);
  const isFree = !items.length && !plan.minLength && plan.rest;
  const mayFail = !childrenOf(plan).every(isAnything);
  const mayCopy = childrenOf(plan).some((node) => scope.changing.has(node));
  const copy = (): string =>
    withSources.has(plan)
      ? `(copy ? ${
        program.use("withSource", "state", "copy", "value")
      } : value)`
      : "copy ?? value";
  return [
    ...writeEnter("Array.isArray(value)", scope),
    ...isFree ? [] : writeLength(plan, scope),
    ...program.withVariables([...PART_VARIABLES, "item", "copy", "score"], [
      ...items,
      `return ${mayFail ? "failure ?? " : ""}${mayCopy ? copy() : "value"};`,
    ]),
  ];
}
