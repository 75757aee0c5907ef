import { findFaults, toIssue } from "../issues/report.ts";
import { ValidationError } from "../issues/validation_error.ts";
import type { ParseResult, Schema } from "../types/schema.ts";
import type { Blueprint } from "./blueprint.ts";
import type { Stages } from "./stages.ts";

/** What a schema is made of, for the functions that make another of it. */
export interface Parts {
  blueprint: Blueprint;
  stages: Stages;
  /** The schema came from `fromText`, which parses in a way of its own. */
  readsText?: boolean;
}

/** Joins the stages, and the report for a value that fails them. */
export function parserOf<T>(parts: Parts): (input: unknown) => ParseResult<T> {
  const { convert, check, takeTrail } = parts.stages;

  function refuse(value: unknown): ParseResult<T> {
    const trail = takeTrail?.();
    const { plan, maxIssues, message } = parts.blueprint;
    const issues = findFaults(value, plan, maxIssues, trail)
      .map((finding) => toIssue(finding, message));
    return { success: false, issues };
  }

  return (input) => {
    const value = convert ? convert(input) : input;
    const result = check(value);
    if (result === false) return refuse(value);
    return { success: true, data: (result === true ? value : result) as T };
  };
}

/** Makes the public schema. */
export function assemble<T, Input>(
  parts: Parts,
  safeParse: (input: unknown) => ParseResult<T> = parserOf(parts),
): Schema<T, Input> {
  const schema: Schema<T, Input> = {
    is: parts.stages.is as Schema<T>["is"],
    safeParse,
    parse(input) {
      const result = safeParse(input);
      if (result.success) return result.data;
      throw new ValidationError(result.issues);
    },
    "~standard": {
      version: 1,
      vendor: "tiny-validator",
      validate(input) {
        const result = safeParse(input);
        return result.success
          ? { value: result.data }
          : { issues: result.issues };
      },
    },
  };
  return Object.assign(schema, { "~parts": parts });
}
