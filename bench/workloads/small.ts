import type { Description } from "../../mod.ts";
import type { Random } from "./random.ts";

export interface Account {
  id: number;
  name: string;
  email: string;
  active: boolean;
  score: number;
  address: { city: string; zip: string; verified: boolean };
}

export const account: Description<Account> = {
  id: { type: "number" },
  name: { type: "string" },
  email: { type: "string" },
  active: { type: "boolean" },
  score: { type: "number" },
  address: {
    city: { type: "string" },
    zip: { type: "string" },
    verified: { type: "boolean" },
  },
};

export function makeAccount(random: Random): Account {
  return {
    id: random.below(1e6),
    name: random.word(),
    email: `${random.word()}@example.com`,
    active: random.pick([true, false]),
    score: random.fraction(),
    address: { city: random.word(), zip: random.word(), verified: true },
  };
}
