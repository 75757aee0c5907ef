import type { ParseOptions, ParseResult } from "../types/schema.ts";
import { generate, type Plans } from "./generate.ts";
import * as tools from "./tools.ts";

/** Hosts differ in what they throw when they forbid code generation, so this asks with no code. */
export function mayGenerate(): boolean {
  try {
    return !!new Function("");
  } catch {
    return false;
  }
}

/** A guard and a parser that are made of generated code. */
export function evaluate(
  blueprint: Plans & ParseOptions,
): [is: (input: unknown) => boolean, (input: unknown) => ParseResult<unknown>] {
  let count = 0;
  const name = (role: string): string => `$${role}${count++}`;
  const names = new Map<unknown, string>();
  function nameOf(value: unknown, role: string): string {
    if (!names.has(value)) names.set(value, name(role));
    return names.get(value)!;
  }
  const { declarations, is, safeParse } = generate(blueprint, {
    name,
    refer: ({ value, role }) => nameOf(value, role),
    tool: (tool) => nameOf(tools[tool], tool),
    needs: () => true,
    inlines: true,
    typed: "",
  });
  const source = [
    `const [${[...names.values()]}] = values;`,
    ...declarations,
    `return [${is}, ${safeParse}];`,
  ].join("\n");
  return new Function("values", source)(names.keys());
}
