import type { Plan } from "../plan/plan.ts";
import { fits, SHAPES } from "../plan/shapes.ts";
import { writeOneOf, writeTest } from "./expressions.ts";
import type { Program } from "./program.ts";

/** Among more keys than this, one is found by position, not by comparisons. */
const MAX_COMPARED_KEYS = 12;

const demand = (test: string): string => `if(!(${test}))return false;`;

/** A loop over the own keys `i` of `v`. Engines drop this spelling of the test. */
const FOR_EACH_KEY =
  "for(const i in v)if(Object.prototype.hasOwnProperty.call(v,i))";

/** Checks `v[key]` in the variable `x`. A stripped copy of it goes to `target`. */
const writePart = (
  plan: Plan,
  x: string,
  key: string | number,
  target: string,
  program: Program,
): string =>
  `let ${x}=v[${key}];` +
  (program.strips(plan)
    ? demand("t=" + writeTest(plan, x, program)) + `if(t!==true)${target}=t;`
    : demand(writeTest(plan, x, program)));

const writeFields = (plan: Plan, program: Program): string => {
  const keys = plan.keys.map(program.refer);
  let checks = "";
  let literal = "";
  let stores = "";
  plan.items.forEach((item, i) => {
    if (!item.optional && fits(undefined, item)) {
      checks += demand(keys[i] + " in v");
    }
    checks += writePart(item, "x" + i, keys[i], "copy=x" + i, program);
    if (item.optional) stores += `if(${keys[i]} in v)`;
    if (stores) stores += `copy[${keys[i]}]=x${i};`;
    else literal += `${keys[i]}:x${i},`;
  });
  if (!plan.exact && !program.strips(plan)) return checks;

  const isKnown = keys.length > MAX_COMPARED_KEYS
    ? `t<${keys.length}&&i===${program.refer(plan.keys)}[t++]||(t=${
      program.refer(new Map(plan.keys.map((key, i) => [key, i + 1])))
    }.get(i))`
    : writeOneOf(plan.keys, "i", program);
  return `${checks}t=0;${FOR_EACH_KEY}if(!(${isKnown})){${
    plan.exact ? "return false" : "copy=true;break"
  }}if(copy){copy={${literal}};${stores}}`;
};

const writeParts = (plan: Plan, program: Program): string => {
  if (plan.type === "object") return writeFields(plan, program);
  if (plan.type === "tuple") {
    return demand("v.length===" + plan.items.length) +
      plan.items.map((item, i) =>
        writePart(item, "x" + i, i, `(copy??=v.slice())[${i}]`, program)
      ).join("");
  }
  return plan.type === "array"
    ? `for(let i=0,n=v.length;i<n;i++){${
      writePart(plan.items[0], "x", "i", "(copy??=v.slice())[i]", program)
    }}`
    : `${FOR_EACH_KEY}{${
      writePart(plan.items[0], "x", "i", "(copy??={...v})[i]", program)
    }}`;
};

/** The body of a `Check` of the variable `v`, for a node that looks into it. */
export const writeFunction = (plan: Plan, program: Program): string => {
  // Asking for a length rules out arrays, and makes the engine look at the hidden
  // class. That settles the prototype, and so the whole test, at compile time.
  const quick = SHAPES[plan.type] === Array.isArray
    ? ""
    : "v!==null&&v!==undefined&&v.length===undefined&&Object.getPrototypeOf(v)===Object.prototype||";
  return demand(`${quick}${program.refer(SHAPES[plan.type])}(v)`) +
    (plan.type === "variant"
      ? `switch(v[${program.refer(plan.key)}]){${
        plan.items.map((item, i) =>
          `case${program.refer(plan.keys[i])}:return${
            writeTest(item, "v", program)
          };`
        ).join("")
      }}return false`
      : `${program.recursive ? "if(!room--)return!(run.deep=true);" : ""}${
        writeParts(plan, program)
      }return copy??true`);
};
