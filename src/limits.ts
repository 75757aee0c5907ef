// Kept in a file with no imports, where a bundler replaces each name by its value.

/** How many arrays and objects deep an input may be, if its plan is recursive. */
export const MAX_DEPTH = 512;

/** A plan that is more nodes deep than this is treated as a recursive one. */
export const MAX_HEIGHT = 1000;

/** How many nodes a check may be inside at once. They take up to 90% of V8's stack. */
export const MAX_OPEN_NODES = 2048;

/** The limit on depth for a second try, once the call stack has run out. */
export const SAFE_DEPTH = 16;

/** A description with more nodes than this is taken never to end. */
export const MAX_NODES = 500_000;

/** A schema caches the plan of a description with more nodes than this. */
export const CHEAP_NODES = 200;

/** A wider union is not merged into others, so that reading stays linear. */
export const MAX_MERGED = 1000;

/** A result is cached once it took more visits to nodes than this. */
export const CHEAP_VISITS = 32;

/** How many characters of a place in a description a message spells out. */
export const MAX_PLACE = 200;

/** How many entries of a list a message spells out. */
export const MAX_LISTED = 10;

/** How many faults are counted when the members of a union are compared. */
export const MAX_PROBED = 100;

/** In that comparison a matching literal is probably a tag, and outweighs this many faults. */
export const LITERAL_SCORE = 10;

/** How many issues an input gets, unless an option says otherwise. */
export const MAX_ISSUES = 100;
