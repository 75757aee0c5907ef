/** How many arrays and objects deep an input may be, if its plan is recursive. */
export const MAX_DEPTH = 512;

/** How many nodes deep a description may be. Past that, it is taken never to end. */
export const MAX_NESTING = 1000;
