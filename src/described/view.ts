// A value that no kind of node fits is checked through a view: a list that holds its
// parts. The engines walk that list as any other, and so count depth and report paths.
import { asItIs, inputSide } from "../builders/steps.ts";
import {
  addPart,
  type Failure,
  isFailure,
  type Part,
} from "../runtime/failure.ts";
import type { Step, Stepped } from "../types/step.ts";

export const ANYTHING = { type: "unknown" };

type Item = Part & { key: number };

export interface View<Value> {
  /** Whether a value is of the right kind as it stands. */
  is(value: unknown): boolean;
  /** Describes what a parser takes, its parts aside. */
  outer: object;
  /** Whether that is more than `is` takes. */
  converts?: boolean;
  /** Describes the list. */
  inner: object;
  open(value: Value): unknown[];
  /** The data or a failure, from the list as it has been parsed. */
  close(parsed: unknown[], value: Value): unknown;
  /** The failure of one item of the list, as parts of the value's own. */
  place(part: Item, value: Value, list: unknown[]): Part[];
  /** What JSON Schema says in its place. */
  exported: NonNullable<Stepped["~exported"]>;
}

/** The failures within that of a group, or its own if it has none. */
export function partsWithin(part: Part): Part[] {
  return part.failure.parts ?? [{ ...part, key: undefined }];
}

/** A description that checks for less than the view, and makes the export say so. */
export function roughly(node: object): View<never>["exported"] {
  const description = { ...node, valid: () => true };
  return { input: description, output: description };
}

export function nodeFor<Value, Node>(view: View<Value>): Node {
  const parse: Step = (input, parseOuter, inner) => {
    const value = parseOuter(input) as Value;
    if (isFailure(value)) return value;
    const list = view.open(value);
    const result = inner![0](list);
    if (result === list && view.is(value)) return value;
    if (!isFailure(result)) return view.close(result as unknown[], value);
    return result.parts
      ?.flatMap((part) => view.place(part as Item, value, list))
      .reduce<Failure | undefined>(
        (failure, part) => addPart(failure, value, part),
        undefined,
      ) ?? result;
  };
  const sides: Stepped = {
    "~step": parse,
    "~from": view.outer,
    "~input": inputSide,
    "~view": (value) => view.is(value) && view.open(value as Value),
    "~exported": view.exported,
  };
  return {
    type: "lazy",
    get: () => view.inner,
    // Either one keeps a plan from passing over the node. A union tries a member
    // that converts in full, and any other only up to its first fault.
    ...view.converts ? { convert: [asItIs] } : { valid: () => true },
    ...sides,
  } as Node;
}
