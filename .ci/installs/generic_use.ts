// A generic function's declaration has to leave open which fields may be absent.
import * as t from "@scope/tiny-validator/nodes";
import { page, wrap } from "./written/declarations.js";

const text = t.schema(t.string());
const filled = t.schema(t.withDefault(t.string(), ""));

export const data: string = wrap(text).parse(null).data;
export const mayBeEmpty: t.InferInput<ReturnType<typeof wrapFilled>> = {};
// @ts-expect-error The field is required.
export const mayNot: t.InferInput<ReturnType<typeof wrapText>> = {};
export const first: t.Infer<ReturnType<typeof pageOfText>> = { item: "" };

export const wrapText = () => wrap(text);
export const wrapFilled = () => wrap(filled);
export const pageOfText = () => page(t.string());
