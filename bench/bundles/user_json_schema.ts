export const user = {
  type: "object",
  properties: {
    id: { type: "number" },
    name: { type: "string" },
    role: { enum: ["admin", "user"] },
    email: { type: ["string", "null"] },
    tags: { type: "array", items: { type: "string" } },
  },
  required: ["id", "name", "role", "email", "tags"],
} as const;
