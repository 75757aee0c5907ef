// Serves the bookings example through Hono on Node, and drives it over loopback.
import { serve } from "@hono/node-server";
import { bookingsApi } from "./examples/bookings/api.ts";
import { honoOf } from "./examples/bookings/hono.ts";
import { memoryStore } from "./examples/bookings/store.ts";
import { driveBookings, SECRET } from "./tests/support/bookings.ts";

const app = honoOf(bookingsApi(memoryStore(), SECRET));
const server = serve(
  { fetch: app.fetch, hostname: "127.0.0.1", port: 0 },
  async ({ port }) => {
    await driveBookings((path, init) =>
      fetch(`http://127.0.0.1:${port}${path}`, init)
    );
    console.log("The bookings API answered on Node.");
    server.close();
  },
);
