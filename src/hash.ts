/** A short checksum of a text: 32 bits of FNV-1a over its code units. Stored files depend on it. */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  }
  return (hash >>> 0).toString(36);
}
