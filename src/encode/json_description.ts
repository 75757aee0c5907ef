// The description of the JSON that an encoder gives, for guards and for JSON Schema.
import { temporalRuleOf } from "../converters/temporal.ts";
import type { AnyForm, NodeKeys } from "../kinds/nodes.ts";
import { isWrapper, reachedFrom } from "../kinds/wrappers.ts";
import { base64 } from "../rules/base64.ts";
import { dateTime } from "../rules/dates.ts";
import { defineRule, type KnownRule } from "../rules/keywords.ts";
import { pattern } from "../rules/pattern.ts";
import { isUrl } from "../rules/url.ts";
import { listOf } from "../values.ts";
import { deriver, lazyTo, type Parts } from "./derive.ts";
import {
  asCollection,
  checkHasForm,
  entriesNodeOf,
  jsonSideOf,
  type TextClass,
  textClassOf,
} from "./forms.ts";
import { writeBigInt } from "./steps.ts";

const DIGITS = /* @__PURE__ */ pattern(/^-?[0-9]+$/);

const HREF = /* @__PURE__ */ defineRule<string>(
  isUrl,
  "a URL",
  { string: { format: "uri" } },
  { rule: "url" },
);

function textRule(name: TextClass, of: object): KnownRule<string> {
  return { date: dateTime, url: HREF, bytes: base64 }[name as string] ??
    temporalRuleOf(of)!;
}

/** Those of a node's rules that hold for its JSON too. The others are about the data. */
function rulesForJson(node: AnyForm): NodeKeys["valid"] {
  if (!node.valid) return undefined;
  const types = new Set(
    reachedFrom(node, "input").flatMap((one) => {
      if (one.type === "literal") return one.values.map((item) => typeof item);
      return isWrapper(one) && one.type !== "transform" ? [] : one.type;
    }),
  );
  for (const type of ["string", "number", "boolean", "null"] as const) {
    types.delete(type);
  }
  if (!types.size) return node.valid;
  const isList = [...types].every((type) => /^(array|tuple|set)$/.test(type));
  const all = listOf(node.valid) as KnownRule<unknown>[];
  const kept = all.filter(({ keywords }) => isList && keywords?.array);
  if (!kept.length) return undefined;
  return kept.length === all.length ? node.valid : kept;
}

function describeNode(node: AnyForm, parts: Parts): object {
  const { optional, nullable, message, meta } = node;
  const own = { optional, nullable, message, meta, valid: rulesForJson(node) };
  switch (node.type) {
    case "bigint":
      return { ...own, type: "string", valid: DIGITS };
    case "instance": {
      const valid = textRule(textClassOf(node.of, parts.at), node.of);
      return { ...own, type: "string", valid };
    }
    case "literal": {
      const isJson = node.values.every((one) =>
        one !== undefined && typeof one !== "bigint"
      );
      return isJson ? { ...parts.all(), ...own } : {
        ...own,
        type: "literal",
        values: node.values.filter((one) => one !== undefined).map(writeBigInt),
        optional: optional || node.values.includes(undefined),
      };
    }
    case "object":
      return { ...parts.all(), ...own, exact: undefined };
    case "set":
      return { ...own, type: "array", items: parts.of(node.values, 0) };
    case "map":
      return { ...lazyTo(parts.of(entriesNodeOf(node)), node), ...own };
    case "fallback":
    case "check":
      return { ...lazyTo(parts.of(node.of), node), ...own };
    case "transform":
      return { ...lazyTo(parts.of(jsonSideOf(node)), node), ...own };
    default:
      return { ...parts.all(), ...own };
  }
}

/** Makes the function that gives the description of a description's JSON. */
export function jsonDescriber(): (description: object, at?: string) => object {
  return deriver((node, parts) => {
    checkHasForm(node, parts.at);
    return describeNode(asCollection(node), parts);
  });
}
