import { assertEquals } from "@std/assert";
import { formatIssue, type Issue, ValidationError } from "../../mod.ts";

const at = (...path: Issue["path"]): Issue => ({
  code: "failed_rule",
  path,
  message: "no",
});

Deno.test("formatIssue() writes a path as one would in code", () => {
  assertEquals(formatIssue(at()), "no");
  assertEquals(formatIssue(at(0, "a", "$b_1", 2)), "[0].a.$b_1[2]: no");
  assertEquals(
    formatIssue(at("0", "a.b", "", "x\ny")),
    '["0"]["a.b"][""]["x\\ny"]: no',
  );
});

Deno.test("ValidationError lists ten issues and counts the rest", () => {
  const issues = Array.from({ length: 13 }, (_, i) => at(i));
  const error = new ValidationError(issues);
  assertEquals(error.message.split("\n").slice(8), [
    "[8]: no",
    "[9]: no",
    "3 more",
  ]);
  assertEquals(error.issues, issues);
});
