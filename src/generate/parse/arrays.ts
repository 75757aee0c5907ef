import type { ArrayPlan, Plan } from "../../plan/plan.ts";
import { isAnything } from "../leaves.ts";
import type { Scope } from "./parser.ts";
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
  { program }: Scope,
): string {
  const max = rest ? Infinity : parts.length;
  return `return ${
    program.use("wrongLength", "value", length, minLength, max)
  };`;
}

/** Sets `length`, which takes in the absent items that have defaults, and checks it. */
function writeLength(plan: ArrayPlan, scope: Scope): string[] {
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
  scope: Scope,
  onGap: string[] = [],
): string[] {
  const { program, contested } = scope;
  const isScored = contested.has(plan);
  // A good item counts as one part, unless it may hold a whole tree.
  const forgets = isScored && !node.recursive;
  const isGap = `item === undefined && value.length <= ${index}`;
  const expected = (): string => writeExpectedBy(node, scope);
  const lines = writePart(node, "item", scope, {
    onChange: [`(copy ??= value.slice())[${index}] = item;`],
    onFault: (result) => [
      ...block(`if (${isGap})`, onGap),
      writeFail(
        program.use("addItem", "failure", "value", index, result, expected()),
        scope,
      ),
      ...forgets ? ["score = run.score;"] : [],
    ],
  });
  return [
    ...forgets ? ["score = run.score;"] : [],
    ...lines.length || onGap.length
      ? [`item = value[${index}];`, ...lines]
      : [],
    ...block(`if (${isGap})`, onGap),
    ...isScored ? [forgets ? "run.score = score + 1;" : "run.score++;"] : [],
  ];
}

function writeItems(plan: ArrayPlan, scope: Scope): string[] {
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
  return lines.includes("break items;") ? block("items:", lines) : lines;
}

/** The body of the function for an array or a tuple. A wrong length is its one fault. */
export function writeArray(plan: ArrayPlan, scope: Scope): string[] {
  const { program, watched } = scope;
  const items = writeItems(plan, scope);
  const isFree = !items.length && !plan.minLength && plan.rest;
  const mayFail = [...plan.parts, ...plan.rest ? [plan.rest] : []]
    .some((node) => !isAnything(node));
  const mayCopy = items.some((line) => line.startsWith("(copy"));
  const copy = (): string =>
    watched.has(plan)
      ? `(copy ? ${program.use("traced", "run", "copy", "value")} : value)`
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
