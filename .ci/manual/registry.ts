// A stand-in for JSR on loopback. It takes a real `deno publish`, and serves what that uploads.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** Deno refuses a version that is under a day old. */
const PUBLISHED_AT = "2020-01-01T00:00:00Z";

const API = /^\/api\/scopes\/([^/]+)\/packages\/([^/]+)(\/versions\/.+)?$/;
const FILE =
  /^\/(@[^/]+\/[^/]+)\/(?:meta\.json|([^/]+)_meta\.json|[^/]+(\/.+))$/;

function configIn(folder: string) {
  return JSON.parse(fs.readFileSync(`${folder}/deno.json`, "utf8"));
}

function manifestOf(folder: string) {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(`${folder}/${name}`).isFile());
  return Object.fromEntries(files.map((name) => {
    const bytes = fs.readFileSync(`${folder}/${name}`);
    const sum = createHash("sha256").update(bytes).digest("hex");
    return [`/${name}`, { size: bytes.length, checksum: `sha256-${sum}` }];
  }));
}

const notFound = () =>
  Response.json({ code: "notFound", message: "Not found" }, { status: 404 });

/** What a client downloads: the list of versions, a version's list of files, or one file. */
function download(store: string, pathname: string): Response {
  const [, name, listed, file] = FILE.exec(pathname) ?? [];
  const folder = `${store}/${name}`;
  if (!name || !fs.existsSync(folder + (file ?? ""))) return notFound();
  if (file) {
    const type = path.extname(file) === ".ts"
      ? "text/typescript"
      : "text/plain";
    return new Response(fs.readFileSync(folder + file, "utf8"), {
      headers: { "Content-Type": type },
    });
  }
  const { version, exports } = configIn(folder);
  return Response.json(
    listed ? { exports, manifest: manifestOf(folder) } : {
      latest: version,
      versions: { [version]: { createdAt: PUBLISHED_AT } },
    },
  );
}

/** Starts a registry that keeps one version of each package in the folder `store`. */
export function startRegistry(store: string): Deno.HttpServer<Deno.NetAddr> {
  const place = { hostname: "127.0.0.1", port: 0, onListen() {} };
  return Deno.serve(place, async (request) => {
    const { pathname } = new URL(request.url);
    const [, scope, name, version] = API.exec(pathname) ?? [];
    if (!scope) return download(store, pathname);
    if (!version) return Response.json({ scope, name, latestVersion: null });
    if (request.method !== "POST") return notFound();
    const folder = `${store}/@${scope}/${name}`;
    fs.mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-xz", "-C", folder], {
      input: await request.bytes(),
    });
    return Response.json({ id: "task", status: "success", error: null });
  });
}
