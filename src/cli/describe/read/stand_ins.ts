import path from "node:path";
import { CommandError } from "../../command_error.ts";
import {
  type Compilation,
  exportsOf,
  sourceFileOf,
} from "../load/compilation.ts";
import { split } from "./members.ts";
import { keyOf } from "./shape.ts";
import type { Symbol, Type } from "../load/typescript_api.ts";

/** A description from `--use`, and the members of the type that it is for. */
export interface StandIn {
  file: string;
  exported: string;
  members: Type[];
  isUsed: boolean;
}

/** The `T` of a value that is a `Description<T>`, a `Fields<T>` or a builder's result. */
function describedBy(
  compilation: Compilation,
  symbol: Symbol,
): Type | undefined {
  const { checker } = compilation;
  const type = checker.getTypeOfSymbol(symbol);
  if (type.aliasSymbol?.name === "Fields") return type.aliasTypeArguments?.[0];
  const [form] = split(compilation, type).members;
  const carrier = form && checker.getPropertyOfType(form, "~describes");
  const method = carrier &&
    split(compilation, checker.getTypeOfSymbol(carrier)).members[0];
  return method?.getCallSignatures()[0]?.getReturnType();
}

export function readStandIns(
  compilation: Compilation,
  file: string,
): StandIn[] {
  const { ts, checker } = compilation;
  const source = sourceFileOf(compilation.program, file);
  const shown = path.relative(".", file);
  const found = exportsOf(compilation, checker.getSymbolAtLocation(source))
    .flatMap(([exported, symbol]) => {
      const type = symbol.flags & ts.SymbolFlags.Value &&
        describedBy(compilation, symbol);
      if (!type) return [];
      const { members, optional, nullable } = split(compilation, type);
      if (!optional && !nullable) {
        return [{ file: source.fileName, exported, members, isUsed: false }];
      }
      throw new CommandError(
        `Cannot use ${exported} of ${shown}: its type has null or undefined. Describe the type without them; each place gets its own flags.`,
      );
    });
  if (found.length) return found;
  throw new CommandError(
    `Cannot use ${shown}: it exports no description. Annotate each one, as in "export const price: Description<Price> = …".`,
  );
}

/** Builders make a type of their own, which counts if nothing tells it from the other. */
function isSameObject(
  { ts, checker }: Compilation,
  own: Type,
  other: Type,
): boolean {
  const names = (type: Type): string =>
    checker.getPropertiesOfType(type).map(({ name }) => name).sort().join();
  const isBuilt = own.symbol?.name === "__type" &&
    own.aliasSymbol === undefined;
  return isBuilt &&
    (other.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
    names(own) === names(other) &&
    checker.isTypeAssignableTo(own, other) &&
    checker.isTypeAssignableTo(other, own);
}

export function findStandIn(
  compilation: Compilation,
  standIns: StandIn[],
  members: Type[],
): StandIn | undefined {
  return standIns.find((one) => keyOf(one.members) === keyOf(members)) ??
    standIns.find((one) =>
      one.members.length === 1 && members.length === 1 &&
      isSameObject(compilation, one.members[0], members[0])
    );
}
