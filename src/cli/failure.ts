/** A fault that the user can mend. Its message names the place and the cure. */
export class Failure extends Error {}
