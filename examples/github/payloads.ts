import events from "@octokit/webhooks-examples" with { type: "json" };

/** GitHub's published example payloads of one event, such as `"push"`. */
export function payloadsOf(event: string): unknown[] {
  return (events as { name: string; examples: unknown[] }[])
    .find(({ name }) => name === event)!.examples;
}
