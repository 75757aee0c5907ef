// The text for what a description takes from the library. Each adds its import.
import { literal } from "../../code.ts";
import { PACKAGE } from "../../written/specifiers.ts";
import type { RuleCall } from "../read/tags.ts";
import type { ModuleNames } from "./module_names.ts";

type Entry = "described" | "rules" | "convert";

export function importOurs(
  scope: ModuleNames,
  entry: Entry,
  name: string,
  as: "type" | "value" = "value",
): string {
  return scope.import({
    from: { package: `${PACKAGE}/${entry}` },
    path: [name],
  }, as);
}

export function writeRule(
  scope: ModuleNames,
  { name, argument, message }: RuleCall,
): string {
  const rule = importOurs(scope, "rules", name) +
    (argument === undefined ? "" : `(${argument})`);
  return message
    ? `${importOurs(scope, "rules", "withMessage")}(${rule}, ${
      literal(message)
    })`
    : rule;
}
