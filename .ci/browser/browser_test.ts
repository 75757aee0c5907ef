import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { chromium, type Page } from "playwright-core";
import example from "../../examples/sign_up_page/server.ts";

const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";
const NAME = `Zoë "<img src=x>" & 'co'`;

/** Serves `handler` on loopback, and gives `visit` a page that has loaded it. */
async function inBrowser(
  handler: Deno.ServeHandler,
  visit: (page: Page) => Promise<void>,
) {
  await using server = Deno.serve({
    hostname: "127.0.0.1",
    port: 0,
    onListen() {},
  }, handler);
  const browser = await chromium.launch({
    executablePath: Deno.env.get("CHROMIUM"),
  });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.addr.port}/`);
    await visit(page);
  } finally {
    await browser.close();
  }
}

async function submit(page: Page, enctype: string) {
  await page.locator("form").evaluate(
    (form: HTMLFormElement, type) => form.enctype = type,
    enctype,
  );
  const [request] = await Promise.all([
    page.waitForRequest((request) => request.method() === "POST"),
    page.waitForEvent("load"),
    page.click("button"),
  ]);
  assert.ok(request.headers()["content-type"].startsWith(enctype));
}

const field = (page: Page, name: string) => page.locator(`[name="${name}"]`);
const errorsBeside = (page: Page, name: string) =>
  page.locator(`label:has([name="${name}"]) .error`).allTextContents();
const shown = async (page: Page) => JSON.parse(await page.innerText("pre"));

const test = (name: string, fn: () => Promise<void>) =>
  Deno.test({ name, fn, sanitizeOps: false, sanitizeResources: false });

for (const enctype of [URL_ENCODED, MULTIPART]) {
  test(`the page shows errors, and then takes the form, as ${enctype}`, () =>
    inBrowser(example.fetch, async (page) => {
      await field(page, "name").fill(NAME);
      await field(page, "email").fill("zoe@localhost");
      await field(page, "news").check();
      await field(page, "topics[]").selectOption(["boats", "planes"]);
      await field(page, "guests[0].name").fill("Ada");
      await field(page, "guests[1].age").fill("ten");
      await submit(page, enctype);

      assert.match(`${await errorsBeside(page, "email")}`, /an email address/);
      assert.deepEqual(await errorsBeside(page, "guests[1].name"), [
        "Please fill this in",
      ]);
      assert.match(`${await errorsBeside(page, "guests[1].age")}`, /a number/);
      assert.equal(await page.locator(".error").count(), 3);
      assert.equal(await field(page, "name").inputValue(), NAME);
      assert.equal(await page.locator("img").count(), 0);

      await field(page, "email").fill("");
      await field(page, "guests[1].name").fill("Bo");
      await field(page, "guests[1].age").fill("10");
      // Only the multipart encoding can carry a file.
      const photo = {
        name: 'a\\b "27".png',
        mimeType: "image/png",
        buffer: Buffer.of(0, 255, 13),
      };
      if (enctype === MULTIPART) {
        await field(page, "photo").setInputFiles(photo);
      }
      await submit(page, enctype);

      assert.equal(await page.innerText("h1"), `Welcome, ${NAME}`);
      assert.deepEqual(await shown(page), {
        name: NAME,
        news: true,
        topics: ["boats", "planes"],
        guests: [{ name: "Ada", age: null }, { name: "Bo", age: 10 }],
        ...enctype === MULTIPART && { photo: { name: photo.name, size: 3 } },
      });
    }));

  test(`the page takes a form with all else left alone, as ${enctype}`, () =>
    inBrowser(example.fetch, async (page) => {
      for (const name of ["name", "guests[0].name", "guests[1].name"]) {
        await field(page, name).fill("A");
      }
      await submit(page, enctype);
      const guest = { name: "A", age: null };
      assert.deepEqual(await shown(page), {
        name: "A",
        news: false,
        topics: [],
        guests: [guest, guest],
      });
    }));
}

test("under script-src 'self', schema() raises no violation and compile() one", () => {
  const script = execFileSync(Deno.execPath(), [
    "bundle",
    "--quiet",
    "--platform=browser",
    "under_policy.ts",
  ], { encoding: "utf8" });
  const serve = ({ url }: Request) =>
    url.endsWith(".js")
      ? new Response(script, { headers: { "content-type": "text/javascript" } })
      : new Response(
        '<!doctype html><body><script type="module" src="/main.js"></script>',
        {
          headers: {
            "content-type": "text/html",
            "content-security-policy": "script-src 'self'",
          },
        },
      );
  return inBrowser(serve, async (page) => {
    const works = { data: { n: 1 }, refuses: true };
    assert.deepEqual(await shown(page), {
      schema: { ...works, violations: [] },
      compile: { ...works, violations: ["eval"] },
    });
  });
});
