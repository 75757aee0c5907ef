// Drives the bookings example, on any host. CI uses it for Node and workerd too.
import assert from "node:assert/strict";
import { createHmac, randomUUID } from "node:crypto";

export const SECRET = "a test's secret";

export const newBooking = {
  room: "suite",
  arrival: "2027-02-28",
  guest: { name: "Ada", email: "ada@example.com" },
  payment: { method: "card", last4: "4242" },
} as const;

/** Sends a request to a path. `route` is that path as the OpenAPI document has it. */
export type Send = (
  path: string,
  init: RequestInit,
  route: string,
) => Response | Promise<Response>;

export async function driveBookings(send: Send): Promise<void> {
  async function expect(
    status: number,
    method: string,
    path: string,
    body?: unknown,
    headers = {},
  ) {
    const isJson =
      !(body instanceof URLSearchParams || body instanceof FormData);
    const response = await send(path, {
      method,
      headers: {
        ...isJson && { "content-type": "application/json" },
        ...headers,
      },
      body: (isJson && typeof body === "object"
        ? JSON.stringify(body)
        : body ?? null) as BodyInit,
    }, path.split("?")[0].replace(/^\/bookings\/[^/]+/, "/bookings/{id}"));
    const text = await response.text();
    assert.equal(response.status, status, `${method} ${path}: ${text}`);
    return text && JSON.parse(text);
  }
  const placesIn = ({ errors }: { errors: Record<string, string>[] }) =>
    errors.map((error) => error.in + error.pointer);

  const key = { "idempotency-key": randomUUID() };
  const booking = await expect(201, "POST", "/bookings", newBooking, key);
  const { id } = booking;
  const path = `/bookings/${id}`;
  assert.deepEqual(booking, {
    ...newBooking,
    id,
    arrival: "2027-02-28T00:00:00.000Z",
    nights: 1,
    nightly: { "2027-02-28": "30000" },
    total: "30000",
    paidAt: null,
  });
  assert.deepEqual(
    await expect(201, "POST", "/bookings", newBooking, key),
    booking,
  );
  assert.deepEqual(await expect(200, "GET", "/bookings?from=2027-02-28"), [
    booking,
  ]);
  assert.deepEqual(await expect(200, "GET", "/bookings?from=2027-03-01"), []);
  assert.deepEqual((await expect(200, "PATCH", path, { nights: 2 })).nightly, {
    "2027-02-28": "30000",
    "2027-03-01": "30000",
  });

  // The comment is stored, and no response describes it.
  const rated = await expect(
    200,
    "POST",
    `${path}/review`,
    new URLSearchParams("stars=5&comment=Quiet"),
  );
  assert.deepEqual([rated.stars, rated.comment], [5, undefined]);
  const form = new FormData();
  form.set("stars", "6");
  assert.deepEqual(
    placesIn(await expect(422, "POST", `${path}/review`, form)),
    ["body#/stars"],
  );

  const pay = (status: number, amount: string, secret = SECRET) => {
    const body = JSON.stringify({
      bookingId: id,
      amount,
      at: "2027-01-01T12:00:00+01:00",
    });
    const signature = createHmac("sha256", secret).update(body).digest("hex");
    return expect(status, "POST", "/webhooks/payment", body, {
      "x-signature": signature,
    });
  };
  await pay(401, "not even a number", "another secret");
  await pay(413, "1".repeat(5000));
  await pay(422, "much");
  await pay(409, "1");
  await pay(204, "60000");
  assert.equal(
    (await expect(200, "GET", path)).paidAt,
    "2027-01-01T11:00:00.000Z",
  );

  assert.deepEqual(
    placesIn(
      await expect(422, "POST", "/bookings", {
        ...newBooking,
        payment: { method: "cash" },
      }),
    ),
    ["header#/Idempotency-Key", "body#/payment/method"],
  );
  assert.deepEqual(placesIn(await expect(422, "GET", "/bookings/7")), [
    "path#/id",
  ]);
  assert.deepEqual(placesIn(await expect(422, "GET", "/bookings?from=soon")), [
    "query#/from",
  ]);
  await expect(400, "PATCH", path, "{");
  await expect(415, "PATCH", path, "nights=2", {
    "content-type": "text/plain",
  });
  await expect(204, "DELETE", path);
  await expect(404, "GET", path);
}

/** Starts the example by its one command, on a free port of the loopback address. */
export async function startBookings() {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["task", "--quiet", "bookings"],
    cwd: new URL("../../", import.meta.url),
    env: {
      NO_COLOR: "1",
      DENO_SERVE_ADDRESS: "tcp:127.0.0.1:0",
      KV_PATH: ":memory:",
      WEBHOOK_SECRET: SECRET,
    },
    stderr: "piped",
  }).spawn();
  let said = "";
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    if (/http:\S+\s/.test(said += text)) break;
  }
  const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(said)?.[0];
  assert.ok(origin, said);
  return { origin, [Symbol.asyncDispose]: () => child[Symbol.asyncDispose]() };
}
