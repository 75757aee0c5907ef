import { describeProduct } from "../../workloads/product.ts";

export const product = describeProduct();
