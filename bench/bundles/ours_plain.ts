import { validator } from "../../mod.ts";
import type { User } from "./user.ts";

export const check = (input: unknown): boolean =>
  validator<Omit<User, "login" | "place" | "active">>(input, {
    id: { type: "number" },
    name: { type: "string" },
    role: { type: "literal", values: ["admin", "user"] },
    email: { type: "string", nullable: true },
    tags: { type: "array", items: { type: "string" } },
  });
