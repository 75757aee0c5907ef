// What a generated parser calls. Precompiled modules import it, so each of these
// keeps its name and its meaning from one release to the next.
export { copyFields, copyOthers } from "./copies.ts";
export { defaultValue } from "./defaults.ts";
export { addField, addItem, Failure, holdsUndefined } from "./failure.ts";
export {
  addUnknownKey,
  tooDeep,
  withTag,
  wrongLength,
  wrongTag,
} from "./faults.ts";
export { addKey, parseKeys } from "./keys.ts";
export { restored, traced } from "./origins.ts";
export { refusal } from "./report.ts";
export { addEarlyRules, failedRules } from "./rules.ts";
export { startRun } from "./run.ts";
export { listed, Trial } from "./trial.ts";
export { endVisit, startVisit } from "./visits.ts";
