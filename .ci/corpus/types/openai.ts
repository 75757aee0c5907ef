export type { ChatCompletionCreateParams } from "openai/resources/chat/completions";
