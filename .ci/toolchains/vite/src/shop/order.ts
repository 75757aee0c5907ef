import type { State } from "@/state";

export interface Order {
  state: State;
  lines: { sku: string; count?: number }[];
  next?: Order | null;
}
