import { Check } from "typebox/schema";
import { user } from "./user_json_schema.ts";

export const check = (input: unknown): boolean => Check(user, input);
