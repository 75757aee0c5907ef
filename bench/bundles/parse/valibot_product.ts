import * as v from "valibot";
import { valibotProduct } from "../../product/valibot.ts";

const product = valibotProduct();

export const parse = (input: unknown): unknown => v.safeParse(product, input);
