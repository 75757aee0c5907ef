import { expect, test } from "vitest";
import { takes } from "./check.ts";

test("takes an order that is paid", () => expect(takes("paid")).toBe(true));
