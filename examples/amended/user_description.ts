// Written by tiny-validator describe ./user.ts
// Do not edit it: change the source, and run tiny-validator update.
// deno-fmt-ignore-file
// deno-lint-ignore-file
// biome-ignore-all format: generated
// biome-ignore-all assist: generated
import type { Description } from "@scope/tiny-validator";
import type { Proven } from "@scope/tiny-validator/described";
import { proven } from "@scope/tiny-validator/described";
import type { User } from "./user.ts";

const user: Proven<User> = /* @__PURE__ */ proven({
  name: { type: "string" },
  email: { type: "string", optional: true },
  address: {
    type: "object",
    fields: { city: { type: "string" }, zip: { type: "string" } },
    nullable: true,
  },
  shifts: {
    type: "array",
    items: { from: { type: "number" }, to: { type: "number" } },
  },
});

export const userDescription: Description<User> = user;
