import { assertEquals, assertStringIncludes } from "@std/assert";
import api from "../../examples/orders_api.ts";
import { mayRun, root } from "../support/process.ts";
import { problemOf, utf8 } from "../support/requests.ts";

const hostname = "127.0.0.1";
const order = {
  customer: "ada@example.com",
  lines: [{ sku: "tea", quantity: 2, price: 4.5 }],
};
const HEAD =
  "POST /orders HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";

Deno.test({
  name: "the orders API goes on answering over a real socket",
  ignore: Deno.permissions.querySync({ name: "net", host: hostname }).state !==
    "granted",
  async fn(t) {
    let arrived = Promise.withResolvers<
      { answer: Response | Promise<Response> }
    >();
    await using server = Deno.serve(
      { hostname, port: 0, onListen() {} },
      (request) => {
        const answer = api.fetch(request);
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
        total: 8.1,
      });

    await t.step("an accepted order", stillAnswers);

    await t.step("a refused order", async () => {
      const { errors } = await problemOf(
        send("?discount=much", { ...order, lines: [] }),
        422,
      );
      assertEquals(
        errors.map((error: Record<string, string>) => error.in + error.pointer),
        ["query#/discount", "body#/lines"],
      );
    });

    await t.step(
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
      await t.step(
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

for (
  const command of [["serve", `--host=${hostname}`, "--port=0"], [
    "run",
    "--allow-net",
  ]]
) {
  Deno.test({
    name: `the orders API serves under deno ${command[0]}`,
    ignore: !mayRun,
    async fn() {
      await using child = new Deno.Command(Deno.execPath(), {
        args: [...command, "examples/orders_api.ts"],
        cwd: root,
        env: {
          NO_COLOR: "1",
          ...command[0] === "run" &&
            { DENO_SERVE_ADDRESS: `tcp:${hostname}:0` },
        },
        stderr: "piped",
      }).spawn();
      let said = "";
      for await (
        const text of child.stderr.pipeThrough(new TextDecoderStream())
      ) {
        if (/http:\S+\s/.test(said += text)) break;
      }
      const response = await fetch(`${/http:\S+/.exec(said)}orders`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(order),
      });
      assertEquals((await response.json()).total, 9);
    },
  });
}
