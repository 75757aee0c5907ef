export type State = "open" | "paid";
