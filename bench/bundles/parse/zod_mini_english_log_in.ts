import * as z from "zod/mini";
import en from "zod/v4/locales/en.js";

// Without a locale, each of its messages is "Invalid input".
z.config(en());

export { parse } from "./zod_mini_log_in.ts";
