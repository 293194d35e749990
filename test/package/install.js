// Installs the built package into fresh apps, as its users do. Run after `npm run build`.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright";
import { launchOptions } from "../support/chromium.js";
import { createApp, current, FRAMEWORKS, NEWEST, PEERS, PLAIN, serve, SHADCN } from "./apps.js";
import { bin, copyProject, manifest, ROOT, run, scratch, writeFiles } from "./workspace.js";

const folder = scratch();
const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
await run(ROOT, "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
const browser = await chromium.launch(launchOptions());
after(() => browser.close());

/** Opens an app, is refused once, then fills its form in and checks what it submits. */
async function submit(url) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.addInitScript(() => {
    window.blocked = [];
    addEventListener("securitypolicyviolation", ({ blockedURI }) => window.blocked.push(blockedURI));
  });
  await page.goto(url);
  await page.getByRole("button", { name: "Submit" }).click();
  await page.getByRole("link", { name: "Seats is required" }).waitFor();
  await page.getByRole("textbox", { name: "Email" }).fill("ada@example.com");
  await page.getByLabel("Password", { exact: true }).fill("long enough");
  await page.getByRole("textbox", { name: "Seats" }).fill("1,200");
  await page.getByRole("combobox", { name: "City" }).fill("li");
  await page.getByRole("option", { name: "Lima" }).click();
  await page.getByRole("checkbox", { name: "Terms" }).check();
  await page.getByRole("button", { name: "Submit" }).click();
  assert.deepEqual(JSON.parse(await page.locator("pre").textContent()), {
    email: "ada@example.com",
    password: "long enough",
    seats: 1200,
    city: "Lima",
    terms: true,
  });
  assert.deepEqual(faults, []);
  await page.mouse.move(0, 0);
  return page;
}

const styleOf = (locator, ...properties) =>
  locator.evaluate(async (element, names) => {
    await Promise.allSettled(element.getAnimations().map(({ finished }) => finished));
    return names.map((name) => getComputedStyle(element)[name]);
  }, properties);

/** A colour as it is painted, whichever notation the browser reports it in. */
const colorOf = async (locator, property) =>
  locator.evaluate(
    (_, [color]) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d");
      pen.fillStyle = color;
      pen.fillRect(0, 0, 1, 1);
      return [...pen.getImageData(0, 0, 1, 1).data];
    },
    await styleOf(locator, property),
  );

/** Follows the guide from a Prisma model to a page, with the command that an app has installed. */
async function generateAndSubmit(app, manager) {
  const npx = manager === "npm" ? ["npx", "--no", "schemaform"] : [bin("pnpm"), "exec", "schemaform"];
  writeFiles(app, {
    "schema.prisma": "model Post {\n id Int @id @default(autoincrement())\n title String\n views Int?\n}",
    "sample.yaml": "city: Lima",
    "main.tsx": `import { createRoot } from "react-dom/client";
      import { PostForm } from "./posts/post-form";
      createRoot(document.getElementById("root")!).render(<PostForm onSubmit={(post) => { document.title = JSON.stringify(post); }} />);`,
  });
  await run(app, ...npx, "schema", "schema.prisma", "-o", "posts/schema.ts");
  await run(app, ...npx, "generate", "posts/schema.ts", "-o", "posts/post-form.tsx");
  assert.equal(await run(app, ...npx, "lint", "posts/schema.ts", "--json"), "[]\n");
  assert.match(await run(app, ...npx, "schema", "sample.yaml"), /city: z.string/);
  const page = await browser.newPage();
  await page.goto(await serve(app));
  await page.getByRole("textbox", { name: "Title" }).fill("Hello");
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => document.title.startsWith("{"));
  assert.deepEqual(JSON.parse(await page.title()), { title: "Hello" });
}

test("publint and attw find nothing", async () => {
  await run(folder, bin("publint"), "run", tarball, "--strict");
  await run(
    folder,
    bin("attw"),
    tarball,
    "--profile",
    "esm-only",
    "--exclude-entrypoints",
    "styles.css",
    "unlayered.css",
    "--no-definitely-typed",
  );
});

test("from the tarball, with no Tailwind", async (t) => {
  const app = join(folder, "plain");
  await createApp(app, tarball, NEWEST, PLAIN);
  const url = await serve(app);

  await t.test("a form submits under a CSP without unsafe-eval", async () => {
    await submit(url);
    assert.deepEqual(await (await submit(`${url}?jitless`)).evaluate(() => window.blocked), []);
  });

  await t.test("the stylesheet styles the form, and nothing outside it", async () => {
    const page = await submit(url);
    const email = page.getByRole("textbox", { name: "Email" });
    await email.focus();
    const [height, border, shadow] = await styleOf(email, "height", "borderTopStyle", "boxShadow");
    assert.deepEqual([height, border], ["36px", "solid"]);
    assert.match(shadow, /0px 0px 0px 3px/);

    const outside = () =>
      [...document.querySelectorAll("html, body, aside, aside *")].map((element) =>
        [...element.computedStyleMap()].flatMap(([name, value]) =>
          name.startsWith("--sf-") ? [] : `${name}: ${value}`,
        ),
      );
    const styled = await page.evaluate(outside);
    await page.evaluate(() => (document.styleSheets[0].disabled = true));
    assert.notDeepEqual(await styleOf(email, "height"), [height]);
    assert.deepEqual(await page.evaluate(outside), styled);
  });

  await t.test("the entries for servers load where there is no React", async () => {
    await run(app, "rm", "-r", "node_modules/react", "node_modules/react-dom");
    const script = `import { parseSubmission } from "schemaform/server"; import { schemaFromSample } from "schemaform/tools";
      import { toFormData } from "schemaform/core"; import "schemaform/locales";
      const schema = schemaFromSample({ n: 1 });
      console.log(JSON.stringify(await parseSubmission(schema, toFormData(schema, { n: 2 }))));`;
    const printed = await run(app, "node", "--input-type=module", "--eval", script);
    assert.deepEqual(JSON.parse(printed), { success: true, data: { n: 2 } });
  });
});

test("under each CSS framework, a form is laid out as it is under none", async (t) => {
  const app = join(folder, "frameworks");
  await createApp(app, tarball, { ...NEWEST, ...current("bootstrap", "postcss"), tailwindcss: "3.4.17" }, {});
  const open = async (files) => {
    writeFiles(app, files);
    const page = await browser.newPage({ reducedMotion: "reduce" });
    await page.goto(await serve(app));
    await page.locator("[aria-haspopup=dialog]").first().waitFor();
    await page.getByRole("combobox", { name: "City" }).waitFor();
    await page.getByRole("button", { name: "Submit" }).click();
    await page
      .getByRole("link", { name: /required/ })
      .first()
      .waitFor();
    await page.mouse.move(0, 0);
    const boxes = await page
      .locator("form")
      .first()
      .evaluate((form) =>
        [...document.querySelectorAll("form :is([data-slot], h2, h3, dt, dd, th, a, li)")].flatMap((element) => {
          const [origin, { x, y, width, height }] = [form, element].map((each) => each.getBoundingClientRect());
          const { borderTopWidth, fontSize, fontWeight } = getComputedStyle(element);
          const box = [x - origin.x, y - origin.y, width, height].map(Math.round);
          return width > 1
            ? `${element.dataset.slot ?? element.localName} ${box} ${borderTopWidth} ${fontSize} ${fontWeight}`
            : [];
        }),
      );
    return { page, boxes };
  };
  const { boxes: bare } = await open(FRAMEWORKS.none);
  assert.ok(bare.length > 100);

  await t.test("Bootstrap 5", async () => assert.deepEqual((await open(FRAMEWORKS.bootstrap)).boxes, bare));
  await t.test("Tailwind 3, with a theme of HSL triplets", async () => {
    const { page, boxes } = await open(FRAMEWORKS.tailwind3);
    assert.deepEqual(boxes, bare);
    assert.deepEqual(await colorOf(page.getByRole("button", { name: "Submit" }), "backgroundColor"), [0, 0, 204, 255]);
    assert.deepEqual(await styleOf(page.locator("aside h1"), "display"), ["flex"]);
  });
});

for (const [age, versions] of Object.entries(PEERS))
  for (const manager of ["npm", "pnpm"])
    test(`${manager} adds it to an app on the ${age} peers, and upgrades nothing`, async () => {
      const app = join(folder, `${age}-${manager}`);
      assert.doesNotMatch(await createApp(app, tarball, versions, PLAIN, manager), /peer|ERESOLVE/i);
      const lock = readFileSync(join(app, manager === "npm" ? "package-lock.json" : "pnpm-lock.yaml"), "utf8");
      for (const [name, version] of Object.entries(versions)) {
        const copies =
          manager === "npm"
            ? Object.entries(JSON.parse(lock).packages).flatMap(([path, { version }]) =>
                path.endsWith(`node_modules/${name}`) ? version : [],
              )
            : [...lock.matchAll(new RegExp(`^  '?${name}@([\\d.]+)`, "gm"))].map(([, found]) => found);
        assert.deepEqual([name, ...new Set(copies)], [name, version]);
      }
      await submit(await serve(app));
      await generateAndSubmit(app, manager);
    });

test("from a git URL, with Tailwind 4 and a shadcn theme", async (t) => {
  const [repository, app] = [join(folder, "repository"), join(folder, "shadcn")];
  await copyProject(repository);
  await run(repository, "git", "init");
  await run(repository, "git", "add", ".");
  await run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Copy");
  await createApp(
    app,
    `git+${pathToFileURL(repository)}`,
    { ...NEWEST, ...current("tailwindcss", "@tailwindcss/vite") },
    SHADCN,
  );
  await run(app, bin("shadcn"), "add", "./node_modules/schemaform/dist/registry/schemaform.json", "--yes");
  const url = await serve(app);

  for (const [title, query] of [
    ["our primitives take the app's theme", ""],
    ["the primitives that shadcn add copies look the same", "?own"],
  ]) {
    await t.test(title, async () => {
      const page = await submit(url + query);
      const password = page.getByLabel("Password", { exact: true });
      assert.equal((await password.getAttribute("class")).includes("sf:h-9"), !query);
      assert.deepEqual(await styleOf(password, "height", "borderRadius", "paddingRight"), ["36px", "14px", "40px"]);
      assert.deepEqual(await colorOf(password, "borderTopColor"), [120, 130, 140, 255]);
      assert.deepEqual(
        await colorOf(page.getByRole("button", { name: "Submit" }), "backgroundColor"),
        [30, 64, 175, 255],
      );
    });
  }

  await t.test("the command runs, under npm", () => generateAndSubmit(app, "npm"));
  await t.test("the command runs, under pnpm", async () => {
    const other = join(folder, "git-pnpm");
    const source = `git+${pathToFileURL(repository)}#${(await run(repository, "git", "rev-parse", "HEAD")).trim()}`;
    // pnpm builds a git dependency only if the app allows that commit.
    const allowed = { "pnpm-workspace.yaml": `onlyBuiltDependencies: ["schemaform@${source}"]` };
    await createApp(other, source, NEWEST, allowed, "pnpm");
    await generateAndSubmit(other, "pnpm");
  });
});

for (const [base, library, folders] of [
  ["Radix", "@radix-ui/react-select", ["app-ui"]],
  ["Base UI", "@base-ui/react", ["app-ui", "app-ui-base"]],
])
  test(`the widgets that shadcn add copies put a form on the app's own components, on ${base}`, async () => {
    const app = join(folder, folders.at(-1));
    const libraries = current("tailwindcss", "@tailwindcss/vite", "cmdk", library);
    await createApp(app, tarball, { ...NEWEST, ...libraries }, SHADCN);
    for (const each of folders)
      cpSync(join(import.meta.dirname, each), join(app, "components/ui"), { recursive: true });
    writeFiles(app, {
      "main.tsx": `import { createRoot } from "react-dom/client";
      import { NativeForm } from "./components/ui/native-form";
      createRoot(document.getElementById("root")!).render(<NativeForm />);`,
      "vite.config.js": `export default { resolve: { alias: { "@": import.meta.dirname } } };`,
    });
    await run(app, bin("shadcn"), "add", "./node_modules/schemaform/dist/registry/schemaform-widgets.json", "--yes");
    const page = await browser.newPage();
    await page.goto(await serve(app));

    await page.getByRole("button", { name: "Submit" }).click();
    await page.getByRole("link", { name: "Seats is required" }).click();
    await page.keyboard.press("Enter");
    await page.getByRole("option", { name: "2" }).click();
    await page.getByRole("combobox", { name: "Cities" }).click();
    await page.keyboard.type("li");
    await page.getByRole("option", { name: "Oslo" }).waitFor({ state: "detached" });
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    await page.getByRole("combobox", { name: "Day" }).click();
    await page.getByRole("button", { name: /March 20/ }).click();
    await page.getByRole("textbox", { name: "Code" }).pressSequentially("0123");

    const plan = page.getByRole("combobox", { name: "Plan" });
    assert.equal(await plan.innerText(), "The free plan");
    await plan.click();
    await page.getByRole("option", { name: "The business plan" }).click();
    await page.getByRole("button", { name: "Withdraw team" }).click();
    assert.equal(await plan.innerText(), "The business plan");
    await page.getByRole("button", { name: "Withdraw business" }).click();
    assert.notEqual(await plan.innerText(), "The free plan");
    await plan.click();
    await page.getByRole("option", { name: "The free plan" }).click();
    await page.getByRole("button", { name: "Submit" }).click();
    assert.deepEqual(JSON.parse(await page.locator("pre").textContent()), {
      seats: 2,
      cities: ["Lima"],
      day: "2030-03-20T00:00:00.000Z",
      plan: "free",
      code: "0123",
    });
  });

test("an app that has only zod 3.25 submits a Zod 3 form", async () => {
  const app = join(folder, "zod3");
  await createApp(app, tarball, PEERS.oldest, {
    ...PLAIN,
    "form.tsx": `import { useState } from "react";
      import { SchemaForm } from "schemaform";
      import { fromZod3 } from "schemaform/zod3";
      import { z } from "zod";
      const schema = fromZod3(z.object({ name: z.string().min(2, "Too short").transform((name) => name.length) }));
      export function Form() {
        const [length, setLength] = useState<number>();
        return length ? <pre>{length}</pre> : <SchemaForm schema={schema} onSubmit={({ name }) => setLength(name)} />;
      }`,
  });
  const page = await browser.newPage();
  await page.goto(await serve(app));
  await page.getByRole("button", { name: "Submit" }).click();
  await page.getByText("Too short").waitFor();
  await page.keyboard.type("Ada\n");
  assert.equal(await page.locator("pre").textContent(), "3");
});
