import { type SignUp, TOPICS } from "./form.ts";

const GUESTS = [0, 1];

/** Text that is safe both between tags and in a quoted attribute. */
function escape(text: unknown): string {
  return String(text).replace(
    /[&<>"']/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

function page(body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Sign up</title>
<style>body { font-family: sans-serif } label { display: block; margin: 1em 0 } .error { color: darkred }</style>
${body}`;
}

/** The form, with what the user has sent and the errors beside their fields. */
export function formPage(
  sent: FormData,
  errors: Record<string, string[]>,
): string {
  const isAbout = (name: string, field: string): boolean =>
    field === name || name === "topics" && field.startsWith("topics[");
  const errorsOf = (name: string): string =>
    Object.entries(errors).filter(([field]) => isAbout(name, field))
      .flatMap(([, messages]) => messages)
      .map((message) => ` <span class="error">${escape(message)}</span>`).join(
        "",
      );
  const field = (label: string, name: string, control: string): string =>
    `<label>${label} ${control}${errorsOf(name)}</label>`;
  const input = (label: string, name: string): string =>
    field(
      label,
      name,
      `<input name="${name}" value="${escape(sent.get(name) ?? "")}">`,
    );
  const options = TOPICS.map((topic) =>
    `<option${
      sent.getAll("topics[]").includes(topic) ? " selected" : ""
    }>${topic}</option>`
  );

  return page([
    `<form method="post" enctype="multipart/form-data">`,
    errorsOf(""),
    input("Name", "name"),
    input("Email, if you like", "email"),
    field(
      "Send me news",
      "news",
      `<input type="checkbox" name="news"${
        sent.has("news") ? " checked" : ""
      }>`,
    ),
    field(
      "Topics",
      "topics",
      `<select name="topics[]" multiple>${options.join("")}</select>`,
    ),
    `<fieldset><legend>Guests</legend>${errorsOf("guests")}`,
    ...GUESTS.map((i) =>
      input("Name", `guests[${i}].name`) + input("Age", `guests[${i}].age`)
    ),
    `</fieldset>`,
    field("Photo", "photo", `<input type="file" name="photo">`),
    `<button>Sign up</button>`,
    `</form>`,
  ].join("\n"));
}

export function welcomePage({ photo, ...rest }: SignUp): string {
  const shown = {
    ...rest,
    photo: photo && { name: photo.name, size: photo.size },
  };
  return page(
    `<h1>Welcome, ${escape(rest.name)}</h1><pre>${
      escape(JSON.stringify(shown, null, 2))
    }</pre>`,
  );
}
