const granted = (name: Deno.PermissionName) =>
  Deno.permissions.querySync({ name } as Deno.PermissionDescriptor).state ===
    "granted";

/** Tests that start a process are skipped by a plain `deno test`. */
export const mayRun = (["run", "read", "write", "env"] as const).every(granted);

export const root = new URL("../../", import.meta.url);

/** Runs Deno, by default in the project's root, and waits for it to end. */
export async function deno(
  args: string[],
  input = new Uint8Array(),
  { cwd = root as string | URL, env = {} } = {},
) {
  const child = new Deno.Command(Deno.execPath(), {
    args,
    cwd,
    env: { NO_COLOR: "1", RUST_BACKTRACE: "0", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const [{ code, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([input]).stream().pipeTo(child.stdin),
  ]);
  const decoder = new TextDecoder();
  return {
    code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
  };
}
