import assert from "node:assert/strict";
import openapiTS, { astToString } from "openapi-typescript";
import { startBookings } from "../../tests/support/bookings.ts";

await using server = await startBookings();
const document = await (await fetch(`${server.origin}/openapi.json`)).text();
// By default the generator takes a field with a default for a required one, also in a request.
const types = await openapiTS(document, { defaultNonNullable: false });
await Deno.writeTextFile("paths.ts", astToString(types));

const { success } = await new Deno.Command(Deno.execPath(), {
  args: [
    "run",
    "--quiet",
    "--check",
    "--allow-net=127.0.0.1",
    "program.ts",
    server.origin,
  ],
}).spawn().status;
assert.ok(success, "The client has failed");
