import type { Description } from "../../mod.ts";

export interface User {
  id: number;
  name: string;
  role: "admin" | "user";
  email: string | null;
  tags: string[];
  active: boolean;
  place: [number, number];
  login: { kind: "key"; id: number } | { kind: "password" };
}

/** The small mixed schema, which every other file here spells in its own way. */
export const user: Description<User> = {
  id: { type: "number" },
  name: { type: "string" },
  role: { type: "literal", values: ["admin", "user"] },
  email: { type: "string", nullable: true },
  tags: { type: "array", items: { type: "string" } },
  active: { type: "boolean" },
  place: [{ type: "number" }, { type: "number" }],
  login: {
    type: "variant",
    key: "kind",
    cases: { key: { id: { type: "number" } }, password: {} },
  },
};
