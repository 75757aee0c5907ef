import { assertEquals, assertStringIncludes } from "@std/assert";
import { schema } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import { str } from "../support/nodes.ts";
import { bytes, post, problemOf, utf16 } from "../support/requests.ts";

const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=B";

const profile = schema<{ name: string; photo?: File }>({
  name: str,
  photo: { type: "instance", of: File, optional: true },
});
const handle = validated(
  { form: profile },
  async ({ form: { name, photo } }) =>
    Response.json({
      name,
      photo: photo && [photo.name, photo.type, [...await photo.bytes()]],
    }),
);

const part = (content: string, head = "") =>
  `--B\r\nContent-Disposition: form-data; name="name"${head}\r\n\r\n${content}\r\n`;
const END = "--B--\r\n";

Deno.test("a form reads in its marked or declared encoding", async () => {
  const requests = [
    post("\ufeffname=caf%C3%A9", URL_ENCODED),
    post(utf16("\ufeffname=café", true), URL_ENCODED),
    post("name=caf%E9", `${URL_ENCODED}; charset=iso-8859-1`),
    post(bytes(part("caf\xe9") + END), `${MULTIPART}; charset=iso-8859-1`),
    post(
      bytes(
        part("caf\xe9", "\r\ncontent-type: text/plain; charset=latin1") + END,
      ),
      MULTIPART,
    ),
    post(
      `preamble\r\n${part("café")}--B--`,
      'multipart/form-data; boundary="B"',
    ),
  ];
  for (const request of requests) {
    assertEquals(await (await handle(request)).json(), { name: "café" });
  }
});

Deno.test("a form or query that cannot be read is refused with the cause", async () => {
  const refusals: [Request, string][] = [
    [post("name=caf%E9", URL_ENCODED), "not valid UTF-8"],
    [post("", URL_ENCODED), "empty"],
    [post(bytes(part("caf\xe9") + END), MULTIPART), "not valid UTF-8"],
    [post(part("a") + END, "multipart/form-data"), "no boundary"],
    [post("name=a", MULTIPART), "boundary is not in it"],
    [post(part("a"), MULTIPART), "cut short"],
    [post(part("a") + "--B", MULTIPART), "cut short"],
    [post("--B\r\nx: y\r\n" + END, MULTIPART), "headers do not end"],
    [post("--B\r\nx: y\r\n\r\na\r\n" + END, MULTIPART), "no name"],
  ];
  for (const [request, cause] of refusals) {
    assertStringIncludes((await problemOf(handle(request), 400)).detail, cause);
  }

  const query = validated({ query: profile }, () => new Response())(
    new Request("http://localhost/?name=caf%E9"),
  );
  assertStringIncludes(
    (await problemOf(query, 400)).detail,
    "The query is not valid UTF-8",
  );
  assertStringIncludes(
    (await problemOf(handle(post("{}")), 415)).detail,
    URL_ENCODED,
  );
});

Deno.test("a multipart form carries files byte for byte", async () => {
  const content = [0xff, 0xfe, 0, 13, 10, 45, 45, 0x80];
  const form = new FormData();
  form.append("name", "two\r\nlines");
  form.append(
    "photo",
    new File([Uint8Array.from(content)], 'é; "me".png', { type: "image/png" }),
  );
  assertEquals(await (await handle(post(form, null))).json(), {
    name: "two\r\nlines",
    photo: ['é; "me".png', "image/png", content],
  });
});

Deno.test("a file input with no file chosen counts as absent", async () => {
  const none =
    '--B\r\nContent-Disposition: form-data; name="photo"; filename=""\r\n\r\n\r\n';
  assertEquals(
    await (await handle(post(part("a") + none + END, MULTIPART))).json(),
    { name: "a" },
  );
});

Deno.test("a form of unticked checkboxes passes, though it has no bytes", async () => {
  const boxes = schema<{ news?: boolean }>({
    news: { type: "boolean", optional: true },
  });
  const response = await validated(
    { form: boxes },
    ({ form }) => Response.json(form),
  )(post("", URL_ENCODED));
  assertEquals(await response.json(), {});
});
