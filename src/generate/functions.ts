import { MAX_COMPARED_KEYS } from "../limits.ts";
import type { Plan } from "../plan/plan.ts";
import { fits, SHAPES } from "../plan/shapes.ts";
import { isArray } from "../values.ts";
import { writeOneOf, writeTest } from "./expressions.ts";
import type { Program } from "./program.ts";

const demand = (test: string): string => `if(!(${test}))return false;`;

/** Checks `v[key]` in the variable `x`. A stripped copy of it goes to `target`. */
const writePart = (
  plan: Plan,
  x: string,
  key: string | number,
  target: string,
  program: Program,
): string =>
  `var ${x}=v[${key}];` +
  (program.strips(plan)
    ? demand(`t=${writeTest(plan, x, program)}`) + `if(t!==true)${target}=t;`
    : demand(writeTest(plan, x, program)));

/**
 * Checks each field in a variable of its own, and then, if need be, the keys. A
 * copy is a literal as far as its first optional field, and stores from there on.
 */
const writeFields = (plan: Plan, program: Program): string => {
  const keys = plan.keys.map(program.refer);
  let checks = "";
  let literal = "";
  let stores = "";
  plan.items.forEach((item, i) => {
    if (!item.optional && fits(undefined, item)) {
      checks += demand(`${keys[i]} in v`);
    }
    checks += writePart(item, "x" + i, keys[i], "copy=x" + i, program);
    if (item.optional) stores += `if(${keys[i]} in v)`;
    if (stores) stores += `copy[${keys[i]}]=x${i};`;
    else literal += `${keys[i]}:x${i},`;
  });
  if (!plan.exact && !program.strips(plan)) return checks;

  // `t` is the position at which the next key is expected.
  const isKnown = keys.length > MAX_COMPARED_KEYS
    ? `t<${keys.length}&&i===${program.refer(plan.keys)}[t++]||(t=${
      program.refer(new Map(plan.keys.map((key, i) => [key, i + 1])))
    }.get(i)|0)`
    : writeOneOf(plan.keys, "i", program);
  const onUnknown = plan.exact
    ? "if(Object.hasOwn(v,i))return false"
    : "copy=true;break";
  return `${checks}t=0;for(const i in v)if(!(${isKnown})){${onUnknown}}if(copy){copy={${literal}};${stores}}`;
};

const writeParts = (plan: Plan, program: Program): string => {
  if (plan.type === "object") return writeFields(plan, program);
  if (plan.type === "tuple") {
    return demand(`v.length===${plan.items.length}`) +
      plan.items.map((item, i) =>
        writePart(item, "x", i, `(copy??=v.slice())[${i}]`, program)
      ).join("");
  }
  return plan.type === "array"
    ? `for(let i=0,n=v.length;i<n;i++){${
      writePart(plan.items[0], "x", "i", "(copy??=v.slice())[i]", program)
    }}`
    : `for(const i in v)if(Object.hasOwn(v,i)){${
      writePart(plan.items[0], "x", "i", "(copy??={...v})[i]", program)
    }}`;
};

const writeCases = (plan: Plan, program: Program): string => {
  const cases = plan.items.map((item, i) =>
    `case${program.refer(plan.keys[i])}:return${writeTest(item, "v", program)};`
  );
  return `switch(v[${program.refer(plan.key)}]){${cases.join("")}}return false`;
};

/**
 * The body of a function that checks the variable `v`, for a node that looks into it. The
 * variable `copy` is set once something in `v` has to change.
 */
export const writeFunction = (plan: Plan, program: Program): string => {
  // Asking for a length rules out arrays, and makes the engine look at the hidden
  // class, which settles the prototype at compile time. Where objects come in too
  // many classes for that, `instanceof` is still cheap.
  const prototype = plan.type === "record"
    ? "Object.getPrototypeOf(v)===Object.prototype"
    : "v instanceof Object";
  const quick = SHAPES[plan.type] === isArray
    ? ""
    : `v!==null&&v!==undefined&&v.length===undefined&&${prototype}||`;
  const shape = demand(`${quick}${program.refer(SHAPES[plan.type])}(v)`);
  if (plan.type === "variant") return shape + writeCases(plan, program);
  const depth = program.recursive
    ? "if(!room--&&(run.deep=true))return false;"
    : "";
  return shape + depth + writeParts(plan, program) + "return copy??true";
};
