// A module makes ready-made rules and converters itself. Reaching them through the user's file
// would put that file, and its builders, into every bundle.
import { quote } from "../../generate/syntax.ts";
import * as library from "../../precompiled/mod.ts";
import type { KnownRule } from "../../rules/mod.ts";
import { readyOf } from "../../runtime/ready.ts";
import type { RuleFacts } from "../../types/rule.ts";
import { call, type LibraryName, type Output, use } from "./output.ts";

/** Writes the expression for a rule or a converter into a module. */
export type Recipe = (module: Output) => string;

/** The rules that are made by a call. */
const MADE_BY_CALL =
  /^(min|max)(Length|Size)?$|Than$|With$|^(multipleOf|pattern|mediaType)$/;

function writeArgument(value: unknown): string | undefined {
  return value instanceof RegExp
    ? `/* @__PURE__ */ new RegExp(${quote(value.source)}, ${
      quote(value.flags)
    })`
    : value === undefined
    ? undefined
    : quote(value);
}

/** The library's rule that has these facts, and how a module makes it. */
function ruleWith(
  { rule: name, limit, values = [limit] }: RuleFacts,
): [KnownRule<never>, Recipe] | undefined {
  const known = (library as Record<string, unknown>)[name];
  if (!MADE_BY_CALL.test(name)) {
    const recipe: Recipe = (module) => use(module, name as LibraryName);
    return known ? [known as KnownRule<never>, recipe] : undefined;
  }
  const texts = values.map(writeArgument);
  return texts.includes(undefined) ? undefined : [
    (known as (...values: unknown[]) => KnownRule<never>)(...values),
    (module) => call(module, name as LibraryName, ...texts as string[]),
  ];
}

/** How a module makes a rule, if that is a ready-made one and nobody has changed it. */
export function ruleRecipe(rule: KnownRule<never>): Recipe | undefined {
  if (rule === library.unique()) return (module) => call(module, "unique");
  const ready = readyOf(rule);
  const found = ready && ready.facts === rule.facts && ruleWith(ready.facts);
  if (!found) return undefined;
  const [own, recipe] = found;
  if (JSON.stringify(own.keywords) !== JSON.stringify(rule.keywords)) {
    return undefined;
  }
  return readyOf(own)?.message === ready.message
    ? recipe
    : (module) =>
      call(module, "withMessage", recipe(module), quote(ready.message)!);
}

/** How a module gets a converter, if that is one of the library's constants. */
export function converterRecipe(converter: unknown): Recipe | undefined {
  const found = Object.entries(library).find(([, known]) =>
    known === converter
  );
  return found && ((module) => use(module, found[0] as LibraryName));
}
