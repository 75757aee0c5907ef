import { assertEquals, assertStringIncludes } from "@std/assert";
import * as t from "../../src/builders/mod.ts";
import { validated } from "../../src/http/mod.ts";
import { problemOf, utf8 } from "../support/requests.ts";

const hostname = "127.0.0.1";
const order = { lines: ["tea"] };
const handler = validated({
  json: { lines: t.array(t.string(), t.minLength(1)) },
  query: { discount: t.optional(t.number()) },
  maxBytes: 65_536,
}, ({ json, query }) => Response.json({ order: json, ...query }));
const HEAD =
  "POST /orders HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";

Deno.test({
  name: "a handler goes on answering over a real socket",
  ignore: Deno.permissions.querySync({ name: "net", host: hostname }).state !==
    "granted",
  async fn(test) {
    let arrived = Promise.withResolvers<
      { answer: Response | Promise<Response> }
    >();
    await using server = Deno.serve(
      { hostname, port: 0, onListen() {} },
      (request) => {
        const answer = handler(request);
        arrived.resolve({ answer });
        return answer;
      },
    );
    const { port } = server.addr;
    const send = (query: string, body: unknown) =>
      fetch(`http://${hostname}:${port}/orders${query}`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      });
    const stillAnswers = async () =>
      assertEquals(await (await send("?discount=10", order)).json(), {
        order,
        discount: 10,
      });

    await test.step("an accepted order", stillAnswers);

    await test.step("a refused order", async () => {
      const { errors } = await problemOf(
        send("?discount=much", { ...order, lines: [] }),
        422,
      );
      assertEquals(
        errors.map((error: Record<string, string>) => error.in + error.pointer),
        ["query#/discount", "body#/lines"],
      );
    });

    await test.step(
      "a chunked body over the limit, which never ends",
      async () => {
        using socket = await Deno.connect({ hostname, port });
        const chunk = `1000\r\n${" ".repeat(0x1000)}\r\n`;
        await socket.writable.getWriter().write(
          utf8(`${HEAD}Transfer-Encoding: chunked\r\n\r\n${chunk.repeat(17)}`),
        );
        const reply = new Uint8Array(1024);
        await socket.read(reply);
        assertStringIncludes(new TextDecoder().decode(reply), "HTTP/1.1 413");
        await stillAnswers();
      },
    );

    for (
      const framing of [
        "Content-Length: 999\r\n\r\n",
        "Transfer-Encoding: chunked\r\n\r\n3e7\r\n",
      ]
    ) {
      await test.step(
        `a client that hangs up midway (${framing.split(":")[0]})`,
        async () => {
          arrived = Promise.withResolvers();
          const socket = await Deno.connect({ hostname, port });
          await socket.write(utf8(HEAD + framing + JSON.stringify(order)));
          const { answer } = await arrived.promise;
          socket.close();
          assertEquals((await answer).status, 400);
          await stillAnswers();
        },
      );
    }
  },
});
