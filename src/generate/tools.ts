// What a generated parser calls. Precompiled modules import these, so each keeps its
// name and its meaning from one release to the next.
export { copyFields, copyList, copyOthers } from "../runtime/copies.ts";
export { defaultValue } from "../runtime/defaults.ts";
export {
  addField,
  addItem,
  Failure,
  holdsUndefined,
} from "../runtime/failure.ts";
export {
  addUnknownKey,
  tooDeep,
  withTag,
  wrongLength,
  wrongTag,
} from "../runtime/faults.ts";
export { addKey, parseKeys } from "../runtime/keys.ts";
export { handled } from "../runtime/promises.ts";
export { refusal } from "../runtime/report.ts";
export { failedRule, failedRules, failedTests } from "../runtime/rules.ts";
export { withSource, withUnknownKeys } from "../runtime/sources.ts";
export { withinStack } from "../runtime/stack.ts";
export { startParse } from "../runtime/state.ts";
export { UnionMatch } from "../unions/match.ts";
export { recall, remember } from "../unions/memo.ts";
