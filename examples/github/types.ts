// GitHub's published type of all its webhook payloads. `deno task describe:github`
// writes its description to webhook_event.ts.
export type { WebhookEvent } from "@octokit/webhooks-types";
