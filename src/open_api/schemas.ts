// The JSON Schema of each part of each endpoint, and the components that they share.
import { jsonDescriber } from "../encode/json_description.ts";
import {
  COMPONENTS,
  Components,
  type Group,
} from "../json_schema/components.ts";
import type { JsonSchema, Settings } from "../json_schema/options.ts";
import { isExact } from "../json_schema/sides.ts";
import { nodeOf } from "../kinds/nodes.ts";
import { descriptionOf } from "../schema/parts.ts";
import { textFormsOf } from "./text_forms.ts";

/** How a description is used: as a response, as a JSON body, or as text such as a query. */
export type Role = "response" | "body" | "text";

/** One part of an endpoint. Its schema is there once all parts have been written. */
export interface Part {
  /** Its place, for errors. */
  label: string;
  /** What components that it needs are named after. */
  owner: string;
  role: Role;
  given: object;
  schema?: JsonSchema;
  mayBeAbsent?: boolean;
}

type Named = Record<string, object>;

/** What a component's name gets if an earlier role has given it another schema. */
const SUFFIXES: Record<Role, string> = {
  response: "Output",
  body: "Input",
  text: "Form",
};

/** What a response was made from, so that it is known by that description's name. */
function dataOf(given: object): object {
  const description = descriptionOf(given) as object;
  const node = nodeOf(description);
  return node.type === "transform" && node.original && node.to === node.ensures
    ? node.original
    : description;
}

function canEncode(given: object): boolean {
  try {
    return !!jsonDescriber()(dataOf(given));
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function groupOf(role: Role, parts: Part[], named: Named): Group {
  const toJson = jsonDescriber();
  const read = (given: object, label: string): unknown =>
    role === "response" ? toJson(dataOf(given), label) : descriptionOf(given);
  return {
    named: Object.fromEntries(
      Object.entries(named)
        .filter(([, given]) => role !== "response" || canEncode(given))
        .map(([name, given]) => [name, read(given, name)]),
    ),
    unnamed: Object.fromEntries(
      parts.map(({ label, given }) => [label, read(given, label)]),
    ),
    isText: role === "text",
    namesCases: true,
  };
}

/** A copy of a schema in which the references lead to the new names. */
function renamed(schema: JsonSchema, names: Map<string, string>): JsonSchema {
  return JSON.parse(JSON.stringify(schema), (_, value) => {
    const name = typeof value === "string" && value.startsWith(COMPONENTS) &&
      names.get(value.slice(COMPONENTS.length));
    return name ? COMPONENTS + name : value;
  });
}

/** Collects the components of all roles. One that is the same in two of them is written once. */
export class Schemas {
  readonly components = new Map<string, JsonSchema>();
  readonly #named: Named;
  readonly #settings: Settings;

  constructor(named: Named, settings: Settings) {
    this.#named = named;
    this.#settings = settings;
  }

  /** A name like `wanted` that nothing has yet. */
  freeName(wanted: string, others = new Map<string, unknown>()): string {
    const isTaken = (name: string): boolean =>
      this.components.has(name) || others.has(name) ||
      Object.hasOwn(this.#named, name);
    let name = wanted;
    for (let count = 2; isTaken(name); count++) name = wanted + count;
    return name;
  }

  /** Gives each part its schema. */
  write(parts: Part[]): void {
    for (const role of ["response", "body", "text"] as const) {
      for (const exact of [false, true]) {
        const own = parts.filter((part) =>
          part.role === role &&
          exact === (role !== "response" && isExact(part.given))
        );
        if (own.length) this.#writeGroup(role, own, exact);
      }
    }
    // A named description that no endpoint uses is still a component.
    for (const [name, given] of Object.entries(this.#named)) {
      if (this.components.has(name)) continue;
      this.#writeGroup(canEncode(given) ? "response" : "body", [], false, [
        name,
      ]);
    }
  }

  #writeGroup(
    role: Role,
    parts: Part[],
    exact: boolean,
    wanted: string[] = [],
  ): void {
    const group = new Components(
      {
        ...groupOf(role, parts, this.#named),
        unknownKeys: exact ? "reject" : "strip",
      },
      {
        ...this.#settings,
        io: role === "response" ? "output" : "input",
        isText: role === "text",
        readWithoutConverter: role === "text" ? textFormsOf : undefined,
      },
      new Set(Object.keys(this.#named)),
    );
    group.define(wanted);
    const schemas = parts.map(({ label, owner }) => group.write(label, owner));
    const names = this.#newNames(group.schemas, SUFFIXES[role]);
    for (const [name, schema] of group.schemas) {
      this.components.set(names.get(name) ?? name, renamed(schema, names));
    }
    parts.forEach((part, i) => {
      part.schema = renamed(schemas[i], names);
      part.mayBeAbsent = group.mayBeAbsent(part.label);
    });
  }

  /** Names for the components that differ from earlier ones, also by what they refer to. */
  #newNames(
    schemas: Map<string, JsonSchema>,
    suffix: string,
  ): Map<string, string> {
    const names = new Map<string, string>();
    for (let size = -1; size !== names.size;) {
      size = names.size;
      for (const [name, schema] of schemas) {
        const earlier = this.components.get(name);
        const differs = earlier && !names.has(name) &&
          JSON.stringify(earlier) !== JSON.stringify(renamed(schema, names));
        if (differs) names.set(name, this.freeName(name + suffix, schemas));
      }
    }
    return names;
  }
}
