import type { Description } from "../../../mod.ts";
import type { User } from "../user.ts";

export const plain: Description<Omit<User, "login" | "place" | "active">> = {
  id: { type: "number" },
  name: { type: "string" },
  role: { type: "literal", values: ["admin", "user"] },
  email: { type: "string", nullable: true },
  tags: { type: "array", items: { type: "string" } },
};
