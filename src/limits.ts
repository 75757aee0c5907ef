// Kept in a file with no imports, where a bundler replaces each name by its value.

/** How many arrays and objects deep an input may be, if its plan is recursive. */
export const MAX_DEPTH = 512;

/** How many nodes deep a description may be. Past that, it is taken never to end. */
export const MAX_NESTING = 1000;

/** How many entries of a list a message spells out. */
export const MAX_LISTED = 10;

/** How many faults are counted when the members of a union are compared. */
export const MAX_PROBED = 100;

/** Among more keys than this, generated code finds one by its position. */
export const MAX_COMPARED_KEYS = 12;

/** A wider recursive object is walked: generated code gives each field a stack slot. */
export const MAX_RECURSIVE_FIELDS = 99;
