import type {
  ArrayPlan,
  ObjectPlan,
  Plan,
  RecordPlan,
  UnionPlan,
  VariantPlan,
} from "../plan/plan.ts";
import {
  allowsEmpty,
  caseOf,
  isContainer,
  leavesOf,
  otherKeys,
} from "../plan/shapes.ts";
import type { AcrossRule, RuleFault } from "../types/rule.ts";
import { has, isArray, type Keyed } from "../values.ts";
import { fits } from "../guard/fits.ts";
import { enter, type Run } from "../guard/run.ts";
import { passesNode } from "../guard/walk.ts";
import { passesUnion } from "../guard/unions.ts";
import type { Fault, Finding, Path, Trail } from "./faults.ts";

/** Picks the member to look into, of several that suit a value and all fail. */
export type Choose = (
  value: unknown,
  members: Plan[],
  room: number,
  path: Path,
) => Plan | undefined;

/** One search for the faults of a value. */
export class Inspection {
  readonly findings: Finding[] = [];
  /** How many described parts the value has. */
  parts = 0;
  /** How many of its literals and tags are right. */
  literals = 0;
  /** Where to skip what is known to pass. */
  trail: Trail | undefined;

  readonly #path: Path = [];
  readonly #run: Run;
  readonly #limit: number;
  readonly #choose: Choose;

  constructor(run: Run, limit: number, choose: Choose) {
    this.#run = run;
    this.#limit = limit;
    this.#choose = choose;
  }

  visit(value: unknown, node: Plan, room: number): void {
    if (this.#isDone() || allowsEmpty(value, node)) return;
    const plan = node.target;
    const before = this.findings.length;

    if (!fits(value, plan)) {
      const code = node.type === "literal" ? "invalid_value" : "invalid_type";
      return this.#add({ code, value, plan: node });
    }
    if (isContainer(plan) && !enter(room, this.#run)) return;
    switch (plan.type) {
      case "literal":
        this.literals++;
        break;
      case "array":
        this.#visitArray(value as unknown[], plan, room - 1);
        break;
      case "object":
      case "record":
        this.#visitObject(value as Keyed, plan, room - 1);
        break;
      case "variant":
      case "union": {
        const choice = plan.type === "union"
          ? this.#failingMember(value, plan, room)
          : this.#selectedCase(value as Keyed, plan);
        if (choice) this.visit(value, choice, room);
      }
    }
    if (plan.rules.length) this.#runRules(value, plan, before);
  }

  #isDone(): boolean {
    return this.#run.deep || this.findings.length >= this.#limit;
  }

  #add(fault: Fault, ...below: Path): void {
    if (this.#isDone()) return;
    this.findings.push({ fault, path: [...this.#path, ...below] });
  }

  #visitPart(
    value: unknown,
    key: string | number,
    plan: Plan,
    room: number,
  ): void {
    this.#path.push(key);
    this.parts++;
    this.visit(value, plan, room);
    this.#path.pop();
  }

  #visitArray(input: unknown[], plan: ArrayPlan, room: number): void {
    const maxLength = plan.rest ? Infinity : plan.parts.length;
    if (input.length < plan.minLength || input.length > maxLength) {
      return this.#add({ code: "invalid_length", value: input, plan });
    }
    let faulty = -1;
    if (this.trail?.list === input) {
      faulty = this.trail.index;
      this.trail = this.trail.inner;
    }
    for (let i = Math.max(faulty, 0); i < input.length; i++) {
      if (this.#isDone()) return;
      const item = plan.parts[i] ?? plan.rest;
      // The walk skips good elements faster. Under recursion, running it at
      // every level would take quadratic time.
      const isGood = i !== faulty && !item.recursive &&
        passesNode(input[i], item, room, this.#run);
      if (isGood) this.parts++;
      else this.#visitPart(input[i], i, item, room);
    }
  }

  #visitObject(
    input: Keyed,
    plan: ObjectPlan | RecordPlan,
    room: number,
  ): void {
    for (let i = 0; i < plan.parts.length; i++) {
      const name = plan.names[i];
      const field = plan.parts[i];
      if (has(input, name)) {
        this.#visitPart(input[name], name, field, room);
      } else if (!field.optional) {
        this.#add({ code: "missing_key", value: undefined, plan: field }, name);
      }
    }
    if (!plan.rest && !(plan as ObjectPlan).exact) return;
    for (const key of otherKeys(input, plan.names)) {
      if (this.#isDone()) return;
      if (plan.keys) this.#visitKey(key, plan.keys, room);
      if (plan.rest) this.#visitPart(input[key], key, plan.rest, room);
      else this.#add({ code: "unknown_key", value: input[key] }, key);
    }
  }

  #visitKey(key: string, plan: Plan, room: number): void {
    const before = this.findings.length;
    this.#visitPart(key, key, plan, room);
    for (const { fault } of this.findings.slice(before)) fault.isKey = true;
  }

  #selectedCase(input: Keyed, plan: VariantPlan): Plan | undefined {
    const selected = caseOf(input, plan);
    if (selected) this.literals++;
    else {
      const value = input[plan.key];
      this.#add({ code: "invalid_tag", value, plan }, plan.key);
    }
    return selected;
  }

  #failingMember(
    value: unknown,
    plan: UnionPlan,
    room: number,
  ): Plan | undefined {
    const members = plan.members.filter((member) => fits(value, member));
    if (members.length === 1) return members[0];
    if (passesUnion(value, plan, room, this.#run)) return undefined;
    // The check may have gone into another member than the one that is chosen.
    this.trail = undefined;
    const chosen = this.#choose(value, members, room, this.#path);
    if (!chosen) this.#add({ code: "invalid_type", value, plan });
    return chosen;
  }

  /** A rule waits for all that is below its node, unless it names what it needs. */
  #runRules(value: unknown, plan: Plan, before: number): void {
    const faultyKeys = this.findings.slice(before)
      .map(({ path }) => path[this.#path.length]);
    // Where there is a choice of objects, a field may have gone unchecked.
    const [{ type }, other] = leavesOf(plan);
    const mayRunEarly = type === "object" && !other;
    for (const rule of plan.rules) {
      const { needs } = rule as Partial<AcrossRule<unknown>>;
      const mustWait = faultyKeys.some((key) =>
        !mayRunEarly || !needs || key === undefined || needs.includes(`${key}`)
      );
      const outcome = mustWait || this.#isDone() || rule(value);
      if (outcome === true) continue;
      const results = isArray(outcome) && outcome.length ? outcome : [outcome];
      for (const result of results) {
        const below = (result as RuleFault | undefined)?.path ?? [];
        this.#add({ code: "failed_rule", value, rule, result }, ...below);
      }
    }
  }
}
