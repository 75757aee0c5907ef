// What a description means, said in JSON Schema for Ajv to judge. It shares no
// code with the library's own export.
import { Ajv } from "ajv";
import { canGenerate } from "../support/engines.ts";
import {
  asNode,
  isOptional,
  type Loose,
  RULES,
  withTag,
} from "./descriptions.ts";

/** Ajv generates code, so a test that asks it is skipped where that is forbidden. */
export function testWithAjv(name: string, fn: () => Promise<void>) {
  Deno.test({ name, ignore: !canGenerate, fn });
}

export const AJV_OPTIONS = {
  strict: false,
  ownProperties: true,
  code: { optimize: false },
};

const ajv = new Ajv({ ...AJV_OPTIONS, validateSchema: false });

export function oracle(
  root: Loose,
  allExact: boolean,
): (input: unknown) => boolean {
  const meaning = (description: Loose): object => {
    const node = asNode(description);
    const checks = {
      allOf: [kind(node), RULES.get(node.valid)?.keywords ?? {}],
    };
    return node.nullable ? { anyOf: [{ type: "null" }, checks] } : checks;
  };

  const kind = (node: Loose): object => {
    switch (node.type) {
      case "unknown":
        return {};
      case "literal":
        return { enum: node.values };
      case "array":
        return { type: "array", items: meaning(node.items) };
      case "tuple":
        return {
          type: "array",
          items: node.items.map(meaning),
          minItems: node.required ?? node.items.length,
          additionalItems: node.rest ? meaning(node.rest) : false,
        };
      case "record":
        return {
          type: "object",
          additionalProperties: meaning(node.values),
          propertyNames: node.keys ? meaning(node.keys) : true,
        };
      case "object":
        return {
          type: "object",
          properties: Object.fromEntries(
            Object.entries(node.fields).map((
              [key, field],
            ) => [key, meaning(field)]),
          ),
          required: Object.keys(node.fields).filter((key) =>
            !isOptional(node.fields[key])
          ),
          additionalProperties: node.rest
            ? meaning(node.rest)
            : !(node.exact || allExact),
        };
      case "variant":
        return {
          oneOf: Object.keys(node.cases).map((tag) =>
            meaning(withTag(node, tag))
          ),
        };
      case "union":
        return { anyOf: node.of.map(meaning) };
      case "lazy":
        return node.target ? meaning(node.target) : { $ref: "#" };
      default:
        return { type: node.type };
    }
  };

  const validate = ajv.compile(meaning(root));
  return (input) => validate(input);
}
