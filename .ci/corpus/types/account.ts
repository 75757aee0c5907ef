export type AccountId = string & { readonly __brand: "AccountId" };

export enum Plan {
  Free = "free",
  Team = "team",
}

export class Address {
  city = "";
  zip?: string;
}

export interface Account {
  id: AccountId;
  plan: Plan;
  createdAt: Date;
  lastSeen: Map<string, Date>;
  address: Address;
}
