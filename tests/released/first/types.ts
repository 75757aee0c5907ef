export enum Level {
  Low = "low",
  High = "high",
}

export type Payment =
  | { kind: "card"; last4: string }
  | { kind: "cash"; change?: number };

export interface Category {
  name: string;
  children: Category[];
}

/** An order of one thing. */
export interface Order {
  /** @format uuid */
  id: string;
  sku: `sku-${number}`;
  /**
   * @minimum 1
   * @default 1
   */
  count: number;
  level: Level;
  payment: Payment;
  category: Category | null;
  at: [number, number, number?];
  prices: Record<string, number>;
  contact: { mail: string } | { phone: string };
}
