// The type that the install checks describe and precompile.
export interface Order {
  note?: string | null;
  lines: Line[];
}

interface Line {
  /** @minLength 1 */
  sku: string;
  /** @default 1 */
  count: number;
  parts?: Line[];
}
