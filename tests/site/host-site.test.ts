import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildProject, readTree, REPOSITORY } from "../browser/support/project.ts";

const API = join(REPOSITORY, "integrations/herbarium/api");
const content = {
  "hello.py": '"""Hello"""\nprint("hello")\n',
  "loops/count.py": '"""Count\n\nCount to three."""\nfor i in range(3):\n    print(i)\n',
  "broken.py": "print 'x'\n",
};

function deadLinks(files: Map<string, string>, base: string): string[] {
  const pages = [...files].filter(([path]) => path.endsWith(".html"));
  const links = pages.flatMap(([, html]) => [...html.matchAll(/ (?:href|src)="(\/[^"#?]*)/g)]);
  return [...new Set(links.map(([, link]) => link!))].filter((link) => {
    const path = link.slice(base.length).replace(/^\/|\/$/g, "");
    return !link.startsWith(base) || !(files.has(path) || files.has(join(path, "index.html")));
  });
}

describe("in a site with its own pages, layout and styles", () => {
  let files: Map<string, string>;
  let remove: () => void;

  beforeAll(async () => {
    const project = await buildProject({
      content: {
        ...content,
        "exam.py": '"""Exam"""\nprint(6 * 7)  # herbarium: meta/publish/never\n',
        "descriptions.yaml": "flow/loop:\n  title: Rondes\n  text: On tourne.\n",
      },
      astro: {
        base: "/school",
        trailingSlash: "never",
        build: { format: "file" },
        i18n: { defaultLocale: "fr-CA", locales: ["fr-CA"] },
      },
      options: {
        prefix: "/python/",
        strings: { program: { source: "Corrigé" } },
        components: { Layout: "./src/Layout.astro" },
        customCss: ["./src/own.css"],
      },
      files: {
        "public/sitemap.xml": "<own/>",
        "src/own.css": ":root { --hb-accent: rebeccapurple }",
        "src/Layout.astro":
          "<html><head><title>{Astro.props.title} at school</title></head><body><main><slot /></main></body></html>",
        "src/pages/404.astro": "<p>Own 404</p>",
        "src/pages/index.astro": `---
import Programs from "${API}/Programs.astro";
---
<Programs pipeline={[{ operation: "include", data: ["flow/loop"] }]} />
<Programs pipeline="[{'operation': 'exclude', 'data': ['meta']}]">Nothing yet</Programs>`,
        "src/content.config.ts": `import { defineCollection } from "astro:content";
import { herbariumLoader } from "${API}/loader.ts";
export const collections = { exercises: defineCollection({ loader: herbariumLoader() }) };`,
        "src/pages/collection.json.ts": `import { getCollection } from "astro:content";
export const GET = async () => Response.json(await getCollection("exercises"));`,
        "src/pages/query.json.ts": `import { getPrograms, getTaxa } from "${API}/catalogue.ts";
const pipeline = [{ operation: "impart", data: ["hello.py"] }];
export const GET = async () => Response.json({ programs: await getPrograms({ pipeline }), taxa: await getTaxa() });`,
      },
    });
    remove = project.remove;
    files = readTree(project.dist);
  });
  afterAll(() => remove());

  test("the catalogue stays under its prefix, and every link leads to a file", () => {
    const outside = [...files.keys()].filter((path) => !/^(python\/|_astro\/)/.test(path)).sort();
    expect(outside).toEqual([
      ".nojekyll",
      "404.html",
      "collection.json",
      "index.html",
      "python.html",
      "query.json",
      "sitemap.xml",
    ]);
    expect(deadLinks(files, "/school")).toEqual([]);
  });

  test("the site keeps its 404 page and its sitemap", () => {
    expect(files.get("404.html")).toContain("Own 404");
    expect(files.get("sitemap.xml")).toBe("<own/>");
  });

  test("pages take the site's layout, words and descriptions", () => {
    const page = files.get("python/programs/hello.html")!;
    expect(page).toContain("<title>Hello at school</title>");
    expect(page.match(/<main/g)).toHaveLength(1);
    expect(page).toMatch(/Corrigé[^]*Télécharger/);
    expect(files.get("python/taxa/flow/loop.html")).toMatch(/Rondes[^]*On tourne\./);
  });

  test("the site's styles reach the catalogue's pages, and not the other way round", () => {
    const stylesOf = (html: string) =>
      html +
      [...html.matchAll(/href="\/school\/([^"]+\.css)"/g)]
        .map(([, path]) => files.get(path!))
        .join("");
    expect(stylesOf(files.get("python/programs/hello.html")!)).toMatch(
      /--hb-accent: ?(rebeccapurple|#639)/,
    );
    expect(stylesOf(files.get("404.html")!)).not.toContain("hb-");
  });

  test("a page embeds the programs that a pipeline selects", () => {
    const page = files.get("index.html");
    expect(page).toContain('href="/school/python/programs/loops/count.html"');
    expect(page).not.toContain("Hello");
    expect(page).toContain("Nothing yet");
  });

  test("a collection holds the published exercises, each with its rendered statement", () => {
    const entries = JSON.parse(files.get("collection.json")!);
    expect(entries.map(({ id }) => id).sort()).toEqual(["broken", "hello", "loops/count"]);
    expect(entries.find(({ id }) => id === "loops/count")).toMatchObject({
      data: {
        path: "loops/count.py",
        url: "/school/python/programs/loops/count.html",
        code: content["loops/count.py"],
        level: "easy",
      },
      rendered: { html: "<p>Count to three.</p>" },
    });
  });

  test("a page queries programs and taxa", () => {
    const { programs, taxa } = JSON.parse(files.get("query.json")!);
    expect(programs).toMatchObject([
      { path: "loops/count.py", summary: "Count to three.", cost: expect.any(Number) },
      { path: "broken.py" },
    ]);
    expect(programs[1]).not.toHaveProperty("cost");
    expect(programs[0].level).toBe("easy");
    expect(programs[0].keyConcepts[0]).toBe("flow/loop/for");
    expect(programs[1]).not.toHaveProperty("level");
    expect(taxa).toContainEqual(
      expect.objectContaining({ name: "flow/loop/for", weight: "construct", level: "easy" }),
    );
    expect(taxa).toContainEqual({
      name: "flow/loop",
      url: "/school/python/taxa/flow/loop.html",
      title: "Rondes",
      description: "On tourne.",
      weight: "description",
      parent: "flow",
      programs: ["loops/count.py"],
    });
  });
});

test("without a prefix, the site keeps its home page and gains a 404 page and a sitemap", async () => {
  const project = await buildProject({
    content,
    astro: { base: "/", trailingSlash: "always" },
    files: { "src/pages/index.md": "Own home" },
  });
  const files = readTree(project.dist);
  project.remove();
  expect(files.get("index.html")).toContain("Own home");
  expect(files.get("404.html")).toContain("Page not found");
  expect(deadLinks(files, "")).toEqual([]);

  const listed = [...files.get("sitemap.xml")!.matchAll(/<loc>(.*?)<\/loc>/g)].map(
    ([, url]) => url,
  );
  const pages = [...files.keys()].filter((path) => path.endsWith("index.html"));
  const expected = pages.map((path) => `https://school.example/${path.replace("index.html", "")}`);
  expect(listed.sort()).toEqual(expected.sort());
});

test("under the format `preserve`, links and the sitemap follow each page's own form", async () => {
  const project = await buildProject({
    content,
    astro: { build: { format: "preserve" } },
    files: { "src/pages/about/index.md": "About" },
  });
  const files = readTree(project.dist);
  project.remove();
  expect(deadLinks(files, "/course")).toEqual([]);
  expect(files.get("sitemap.xml")).toContain("<loc>https://school.example/course/about/</loc>");
  expect(files.get("sitemap.xml")).toContain("/course/programs/hello.html</loc>");
});
