import published from "@octokit/webhooks-examples" with { type: "json" };

/** GitHub's published example payloads, by the name of their event. */
export const events = published as { name: string; examples: unknown[] }[];
