export enum Speed {
  Slow = "slow",
  Fast = "fast",
}

export interface Order {
  sku: string;
  speed: Speed;
  due: Date;
}
