// The workloads whose time goes into ready-made rules and converters.
import { type Workload, workload } from "./workload.ts";
import {
  describeProduct,
  makeFaultyProduct,
  makeProduct,
  reviveDates,
} from "./product.ts";
import { makeVisit, visit } from "./visit.ts";

const product = describeProduct();

export const formats: Workload[] = [
  { ...workload("product", product, 64, makeProduct), revive: reviveDates },
  {
    ...workload("product, 15 faults", product, 64, makeFaultyProduct),
    like: "product",
    revive: reviveDates,
    valid: false,
    readsMessages: true,
  },
  workload("visit", visit, 64, makeVisit),
];
