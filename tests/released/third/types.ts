export enum Level {
  Low = "low",
  High = "high",
}

export class Money {
  cents = 0;
}

interface Category {
  name: string;
  children: Category[];
}

/** @format email */
type Mail = string;

/** An order of one thing. */
export interface Order {
  id: string & { readonly __brand: "order" };
  /**
   * @minimum 1
   * @default 1
   */
  count: number;
  level: Level;
  at: Date;
  serial: bigint;
  price: Money;
  copies: Mail[];
  payment: { kind: "card"; last4: string } | { kind: "cash"; change?: number };
  category: Category | null;
  stock: Map<string, number>;
  labels: Set<string>;
  route: ["from", ...number[], boolean];
  // deno-lint-ignore no-explicit-any
  headers: { [name: string]: string; [name: `x-${string}`]: any };
  onPaid?: () => void;
  due?: { at: Date } | { at: string; zone: string };
}

export interface Page<T> {
  items: T[];
}

type Pair<T> = { left?: Pair<T>; value: T };
type Point = { x: number; y: number };

export type Drawing = Pair<string[]> | Pair<number[]> | {
  from: Point;
  to: Point;
};
