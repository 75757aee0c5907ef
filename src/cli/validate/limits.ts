const MEBI = 2 ** 20;

/** The bytes of a file that is read whole: any but JSON Lines. */
export const MAX_FILE = 256 * MEBI;

/** The bytes of a line of JSON Lines. */
export const MAX_LINE = 64 * MEBI;

/** The characters of one YAML document. */
export const MAX_YAML_DOCUMENT = 16 * MEBI;

/** Its lines, keys and items. The parser takes nearly a kilobyte for each. */
export const MAX_YAML_PARTS = 2_000_000;

/** The characters that the aliases of a YAML file stand for, all told. */
export const MAX_ALIASED = 16 * MEBI;

/** How many faults are listed for one record. */
export const MAX_FAULTS = 10_000;

export function inMebibytes(limit: number): string {
  return `${limit / MEBI} MiB`;
}
