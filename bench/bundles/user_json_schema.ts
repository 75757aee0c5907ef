export const user = {
  type: "object",
  properties: {
    id: { type: "number" },
    name: { type: "string" },
    role: { enum: ["admin", "user"] },
    email: { type: ["string", "null"] },
    tags: { type: "array", items: { type: "string" } },
    active: { type: "boolean" },
    place: {
      type: "array",
      items: [{ type: "number" }, { type: "number" }],
      minItems: 2,
      maxItems: 2,
    },
    login: {
      anyOf: [{
        type: "object",
        properties: { kind: { const: "key" }, id: { type: "number" } },
        required: ["kind", "id"],
      }, {
        type: "object",
        properties: { kind: { const: "password" } },
        required: ["kind"],
      }],
    },
  },
  required: ["id", "name", "role", "email", "tags", "active", "place", "login"],
} as const;
