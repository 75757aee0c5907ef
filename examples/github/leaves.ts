// The primitive fields that GitHub's payloads are mostly made of.
export const text = { type: "string" } as const;
export const count = { type: "number" } as const;
export const flag = { type: "boolean" } as const;
export const maybeText = { type: "string", optional: true } as const;
export const maybeCount = { type: "number", optional: true } as const;
export const maybeFlag = { type: "boolean", optional: true } as const;
export const textOrNull = { type: "string", nullable: true } as const;
export const texts = { type: "array", items: text } as const;
