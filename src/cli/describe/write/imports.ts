// The text for what a description takes from another module. Each adds its import.
import { isIdentifier } from "../../../values.ts";
import { quote } from "../../../generate/syntax.ts";
import { literal } from "../../code.ts";
import { PACKAGE } from "../../output.ts";
import type { Importable } from "../read/importable.ts";
import type { Scope } from "./scope.ts";
import type { Value } from "../read/shape.ts";

export function importRule(scope: Scope, name: string): string {
  const from = { package: `${PACKAGE}/rules` };
  return scope.import({ from, path: [name] }, "value");
}

export function importIs(scope: Scope): string {
  return scope.import({ from: { package: PACKAGE }, path: ["is"] }, "value");
}

/** A literal, or an enum's member; nothing if that enum cannot be imported. */
export function spell(
  scope: Scope,
  importable: Importable,
  { value, member }: Value,
): string | undefined {
  if (!member) return typeof value === "string" ? literal(value) : quote(value);
  const found = importable.values.get(member.of);
  if (!found) return undefined;
  const name = isIdentifier(member.name)
    ? `.${member.name}`
    : `[${literal(member.name)}]`;
  return scope.import(found, "value") + name;
}
