// Runs in a page whose Content Security Policy forbids `eval`.
import { compile, schema } from "@scope/tiny-validator";

const violations: string[] = [];
document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
  violations.push(blockedURI);
});

/** Violations are reported in order, so one that is made on purpose ends the wait. */
async function takeViolations(): Promise<string[]> {
  document.head.append(
    Object.assign(document.createElement("script"), { text: "0" }),
  );
  while (!violations.includes("inline")) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return violations.splice(0).slice(0, -1);
}

const results: Record<string, unknown> = {};
for (const [name, build] of Object.entries({ schema, compile })) {
  const built = build<{ n: number }>({ n: { type: "number", default: 1 } });
  results[name] = {
    data: built.parse({ extra: 1 }),
    refuses: !built.is({ n: "" }),
    violations: await takeViolations(),
  };
}
document.body.append(
  Object.assign(document.createElement("pre"), {
    textContent: JSON.stringify(results),
  }),
);
