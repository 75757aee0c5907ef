// Starts the built server, which has to accept one request and refuse another.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import process from "node:process";

const server = spawn(
  process.execPath,
  [
    "node_modules/next/dist/bin/next",
    "start",
    "--hostname=127.0.0.1",
    "--port=0",
  ],
  { stdio: ["ignore", "pipe", "inherit"], timeout: 120_000 },
);
try {
  let said = "";
  for await (
    const chunk of server.stdout.iterator({ destroyOnReturn: false })
  ) {
    if ((said += chunk).includes("Ready")) break;
  }
  const [origin] = said.match(/http:\/\/127\.0\.0\.1:\d+/);
  const post = (order) =>
    fetch(`${origin}/api/orders`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(order),
    });

  const accepted = await post({
    sku: "TEA-1",
    speed: "fast",
    due: "2027-02-28",
  });
  assert.deepEqual(await accepted.json(), [true, 2027]);
  const refused = await post({ sku: "JAM-1", speed: "warp", due: "soon" });
  const { errors } = await refused.json();
  assert.equal(refused.status, 422);
  assert.deepEqual(errors.map(({ pointer }) => pointer), [
    "#/sku",
    "#/speed",
    "#/due",
  ]);
  assert.equal(errors[0].detail, "We sell only tea");
} finally {
  server.kill();
}
