import { schema } from "../../../mod.ts";
import { logIn } from "./log_in.ts";

const { safeParse } = schema(logIn);

export const parse = (input: unknown): unknown => safeParse(input);
