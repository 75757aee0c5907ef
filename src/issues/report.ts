import { MAX_DEPTH, MAX_PROBED } from "../limits.ts";
import type { Plan, Run } from "../plan/plan.ts";
import { candidates, caseOf, fits, SHAPES } from "../plan/shapes.ts";
import type { RuleFault } from "../types/rule.ts";
import { has, type Keyed } from "../values.ts";
import { passes } from "../walk/primitive_checks.ts";
import type { Issue, IssueCode } from "./issue.ts";
import { expected, ruleMessage, typeName } from "./messages.ts";

/** A matching literal is probably a tag, so it outweighs several faults. */
const LITERAL_SCORE = 10;

/**
 * Adds up to `limit` faults to `issues`, and gives a score for how close the
 * value came to passing: the parts that it has, less its faults.
 *
 * A probe is run for its score alone. It counts a failing union further down as
 * one fault, without looking for that union's closest member: time stays linear.
 */
const inspect = (
  root: unknown,
  rootPlan: Plan,
  rootRoom: number,
  run: Run,
  issues: Issue[],
  limit: number,
  isProbe?: boolean,
): number => {
  const path: Issue["path"] = [];
  let score = 0;

  const isDone = (): boolean => run.deep || issues.length >= limit;
  const add = (
    code: IssueCode,
    message: string,
    ...below: Issue["path"]
  ): void => {
    if (!isDone()) issues.push({ code, path: [...path, ...below], message });
  };

  const visitPart = (
    input: Keyed,
    plan: Plan,
    room: number,
    key: string | number,
  ): void => {
    path.push(key);
    score++;
    visit(input[key], plan, room - 1);
    path.pop();
  };

  const visitParts = (input: Keyed, plan: Plan, room: number): void => {
    if (plan.type === "object") {
      plan.items.forEach((item, i) => {
        if (has(input, plan.keys[i])) {
          visitPart(input, item, room, plan.keys[i]);
        } else if (!item.optional) {
          add("missing_key", expected(item, "nothing"), plan.keys[i]);
        }
      });
      for (const key of plan.exact ? Object.keys(input) : []) {
        if (!plan.keys.includes(key)) {
          add("unknown_key", "expected no such key", key);
        }
      }
    } else if (plan.type === "record") {
      for (const key of Object.keys(input)) {
        visitPart(input, plan.items[0], room, key);
      }
    } else if (plan.type === "tuple" && input.length !== plan.items.length) {
      add(
        "invalid_length",
        `expected an array of length ${plan.items.length}, got length ${input.length}`,
      );
    } else {
      for (let i = 0; i < (input.length as number) && !isDone(); i++) {
        const item = plan.items[i] ?? plan.items[0];
        // The walk skips good elements faster. Under recursion, running it at
        // every level would take quadratic time.
        if (!item.recursive && passes(input[i], item, room - 1, run)) score++;
        else visitPart(input, item, room, i);
      }
    }
  };

  const visitUnion = (value: unknown, plan: Plan, room: number): void => {
    const members = candidates(value, plan);
    if (members.length < 2) return visit(value, members[0], room);
    if (members.some((member) => passes(value, member, room, run))) return;
    if (isProbe && path.length) return add("invalid_type", "");
    const scores = members.map((member) =>
      inspect(value, member, room, run, [], MAX_PROBED, true)
    );
    visit(value, members[scores.indexOf(Math.max(...scores))], room);
  };

  const visit = (value: unknown, plan: Plan, room: number): void => {
    if (
      isDone() || value === undefined && plan.optional ||
      value === null && plan.nullable
    ) return;
    const input = value as Keyed;
    const before = issues.length;

    if (!fits(value, plan)) {
      add(
        plan.type === "literal" ? "invalid_value" : "invalid_type",
        expected(plan, typeName(value)),
      );
    } else if (plan.type === "literal") {
      score += LITERAL_SCORE;
    } else if (plan.type === "union") {
      visitUnion(value, plan, room);
    } else if (plan.type === "variant") {
      const selected = caseOf(input, plan);
      if (selected) {
        score += LITERAL_SCORE;
        visit(value, selected, room);
      } else {
        const tags = { type: "literal", keys: plan.keys } as Plan;
        add("invalid_tag", expected(tags, typeName(input[plan.key])), plan.key);
      }
    } else if (SHAPES[plan.type] && !(run.deep ||= !room)) {
      visitParts(input, plan, room);
    }

    if (issues.length > before) return;
    for (const rule of plan.valid) {
      const result = isDone() || rule(value);
      if (result !== true) {
        add(
          "failed_rule",
          ruleMessage(result),
          ...(result as RuleFault)?.path ?? [],
        );
      }
    }
  };

  visit(root, rootPlan, rootRoom);
  return score - issues.length;
};

/** The faults of an input that a guard has refused: at least one, at most `limit`. */
export const report = (input: unknown, plan: Plan, limit: number): Issue[] => {
  const run: Run = {};
  const issues: Issue[] = [];
  inspect(input, plan, plan.recursive ? MAX_DEPTH : -1, run, issues, limit);
  if (run.deep) {
    return [{
      code: "too_deep",
      path: [],
      message:
        `expected at most ${MAX_DEPTH} levels of nesting, got more or a cycle`,
    }];
  }
  // Nothing is found where a rule refuses a value once and then lets it pass.
  return issues.length
    ? issues
    : [{ code: "failed_rule", path: [], message: ruleMessage() }];
};
