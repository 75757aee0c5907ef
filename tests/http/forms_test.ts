import { assertEquals, assertStringIncludes } from "@std/assert";
import { schema } from "../../mod.ts";
import { validated } from "../../src/http/mod.ts";
import { engines } from "../support/engines.ts";
import { hugeBodies } from "../support/huge_bodies.ts";
import { array, bool, defaulted, optional, str } from "../support/nodes.ts";
import { deno, mayRun } from "../support/process.ts";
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

const answer = async (description: unknown, request: Request) => {
  let data: unknown;
  const response = await validated(
    { form: engines.schema(description) },
    ({ form }) => {
      data = form;
      return new Response();
    },
  )(request);
  return response.ok ? data : (await response.json()).errors[0];
};
const file = { type: "instance", of: File };
const upload = (filename: string, content = "") =>
  `--B\r\nContent-Disposition: form-data; name="f"; filename="${filename}"\r\n\r\n${content}\r\n`;

Deno.test("an empty form gets its defaults", async () => {
  const boxes = {
    news: defaulted(bool, false),
    tags: defaulted(array(str), []),
  };
  for (const request of [post("", URL_ENCODED), post(END, MULTIPART)]) {
    assertEquals(await answer(boxes, request), { news: false, tags: [] });
  }
});

Deno.test("a file input left empty is a missing key, and no item of a list", async () => {
  for (
    const request of [
      post(upload("") + END, MULTIPART),
      post("f=", URL_ENCODED),
    ]
  ) {
    assertEquals(
      (await answer({ f: file }, request) as { code: string }).code,
      "missing_key",
    );
  }
  const list = { f: optional(array(file)) };
  const { f } = await answer(
    list,
    post(upload("") + upload("a.txt", "a") + END, MULTIPART),
  ) as { f: File[] };
  assertEquals(f.map(({ name }) => name), ["a.txt"]);
  assertEquals(
    await answer(list, post(upload("") + upload("") + END, MULTIPART)),
    {},
  );
});

Deno.test("a file's name is read as Go escapes it, and as browsers do not", async () => {
  const names = [
    ['27\\" screen.txt', '27" screen.txt'],
    ['a\\\\b\\"; c\\"', 'a\\b"; c"'],
    ["C:\\temp\\new.txt", "C:\\temp\\new.txt"],
    ["ends\\", "ends\\"],
  ];
  for (const [sent, read] of names) {
    const { f } = await answer(
      { f: file },
      post(upload(sent, "a") + END, MULTIPART),
    ) as { f: File };
    assertEquals(f.name, read);
  }
});

Deno.test("only a whole line is a boundary", async () => {
  const body = `see --B-- below\r\n--Beware\r\n${part("a\r\n--Bb")}${END}`;
  assertEquals(await (await handle(post(body, MULTIPART))).json(), {
    name: "a\r\n--Bb",
  });
});

Deno.test("a form that is only declared as UTF-16 is refused with the cause", async () => {
  const request = post("name=%FE%FF%00%E9", `${URL_ENCODED}; charset=UTF-16`);
  assertStringIncludes(
    (await problemOf(handle(request), 415)).detail,
    "UTF-16",
  );
});

Deno.test("a compressed body is told which encoding is taken", async () => {
  const response = await handle(
    post("", URL_ENCODED, { "content-encoding": "gzip" }),
  );
  assertEquals([response.status, response.headers.get("accept-encoding")], [
    415,
    "identity",
  ]);
});

Deno.test("a form or query with too many fields is refused", async () => {
  const fields = (count: number) => "name=a" + "&z=".repeat(count - 1);
  assertEquals((await handle(post(fields(10_000), URL_ENCODED))).status, 200);
  assertStringIncludes(
    (await problemOf(handle(post(fields(10_001), URL_ENCODED)), 413)).detail,
    "10000 fields",
  );

  const few = { maxFields: 1 };
  const ok = () => new Response();
  await problemOf(
    validated({ form: profile, ...few }, ok)(
      post(part("a") + part("b") + END, MULTIPART),
    ),
    413,
  );
  await problemOf(
    validated({ query: profile, ...few }, ok)(
      new Request("http://localhost/?name=a&z"),
    ),
    400,
  );
});

Deno.test({
  name: "any body of 1 MiB gets its answer under a 64 MB heap",
  ignore: !mayRun,
  async fn() {
    const { stdout, stderr } = await deno([
      "run",
      "--v8-flags=--max-old-space-size=64",
      "tests/support/huge_bodies.ts",
    ]);
    assertEquals(
      stdout.trim().split("\n"),
      Object.entries(hugeBodies).map(([name, { status }]) =>
        `${name}: ${status}`
      ),
      stderr,
    );
  },
});

Deno.test("a form is read in the encoding that its _charset_ field names", async () => {
  const label = (charset: string) =>
    part(charset).replace('"name"', '"_charset_"');
  for (
    const [body, type] of [
      [label("iso-8859-1") + part("caf\xe9") + END, MULTIPART],
      [part("caf\xe9") + label("windows-1252") + END, MULTIPART],
      [label("no such thing") + part("caf\xc3\xa9") + END, MULTIPART],
      [label("koi8-r") + part("caf\xe9") + END, `${MULTIPART}; charset=latin1`],
      ["name=caf%E9&_charset_=windows-1252", URL_ENCODED],
    ]
  ) {
    const response = await handle(post(bytes(body), type));
    assertEquals(await response.json(), { name: "café" });
  }
});

Deno.test("of a parameter that is repeated, the first counts", async () => {
  const body = part("Ada", '; name="other"') + END;
  const response = await handle(post(body, `${MULTIPART}; boundary=c`));
  assertEquals(await response.json(), { name: "Ada" });
});
