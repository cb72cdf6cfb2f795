import { DEFAULT_TABLE } from "../../../src/taxonomy/default/table.generated.ts";
import { test as base, type ServedSite } from "./fixtures.ts";

export { expect } from "./fixtures.ts";

/** What the markup below would make, if a page took it for markup. */
export const INJECTED = "[data-injected], blink";

/** Were it ever taken for markup, it would make an element with this attribute. */
export const MARKUP = `"'><i data-injected></i></script><i data-injected>`;
/** The same for a hint, which has no space, and for a file name, which has no slash. */
export const MARKUP_HINT = `"'><blink>`;
export const MARKUP_FILE = `"'><i data-injected>.py`;

const loop = (title: string) => `"""${title}"""\nfor n in range(3):\n    print(n)\n`;

const NAMES = [
  "Été 2026/déjà vu.py",
  "Été 2026/Deja vu.py",
  "100% #1?.py",
  "a%20b&c=d+e.py",
  "漢字/練習.py",
  "index.py",
  "index/index.py",
  "404.py",
  "_private/[slug].py",
  "week.1/notes.html.py",
  "page--2.py",
  `${"long_".repeat(30)}.py`,
];

const TAXA = ["meta/topic/C++", "meta/topic/c#", "meta/topic/é%20?", "meta/topic/index", "own/a.b"];

const FEATURES = `## Feature \`turtle_move\`

\`\`\`scm
((call function: (identifier) @suffix) @match (#any-of? @suffix "forward" "left"))
\`\`\`

\`\`\`python
forward(hush)
\`\`\`

| Label | Lines |
| --- | --- |
| \`turtle_move:forward\` | 1 |

## Feature \`endless\`

It never ends on a program that calls \`spin\`.

\`\`\`sql
SELECT 'endless', '', span, node FROM t_free_call
WHERE CASE name_suffix WHEN 'spin' THEN
  (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n)
END
\`\`\`
`;

/** In French, under a prefix, with a taxonomy and features of its own. Whatever is held back says `hush`. */
const AWKWARD = {
  astro: { base: "/~ada/cours.v2/" },
  options: {
    locale: "fr",
    prefix: "exos",
    title: `Cours ${MARKUP}`,
    description: MARKUP,
    features: ["features.md"],
    pipelines: { [MARKUP]: [{ operation: "include", data: ["flow/loop"] }] },
  },
  files: {
    "src/pages/index.astro": '<html lang="fr"><title>Ada</title><a href="exos/">Cours</a></html>',
    "features.md": FEATURES,
    "taxonomy.tsv": `${DEFAULT_TABLE}tortue/\\1\tturtle_move:(.+)\ntortue/forward\tturtle_move:forward\n# hush\n`,
  },
  content: {
    ...Object.fromEntries(NAMES.map((name, n) => [name, loop(`Boucle ${n}`)])),
    "taxa.py": `# herbarium: ${TAXA.join(" ")}\nraise ValueError\n`,
    [MARKUP_FILE]: `"""Balises\n\nUn ${MARKUP} ici. ![${MARKUP}](https://elsewhere.example/a.png)"""
# herbarium: meta/topic/${MARKUP_HINT}
for c in '''${MARKUP}''':  # ${MARKUP}
    print(c)
`,
    "title.md": `---\ntitle: ${JSON.stringify(MARKUP)}\n---\n[Lien](<100%25 %231%3F.py#L2>)\n\n\`\`\`python\nx = 1\n\`\`\`\n`,
    "invalid.py": `print ${MARKUP}\n`,
    "empty.py": "",
    "homework.py": '"""Devoir"""\n# herbarium: meta/publish/statement\ndef hush():\n    pass\n',
    "hush.py": '"""Hush"""\n# herbarium: meta/publish/never\nprint(1)\n',
    "descriptions.yaml": JSON.stringify({
      "tortue/forward": { title: "avancer la tortue", text: "Tout droit." },
      "own/a.b": { title: MARKUP, text: MARKUP, example: `# ${MARKUP}` },
    }),
    "syllabus.yaml": JSON.stringify({
      lessons: [
        { title: MARKUP, description: MARKUP, studied: [NAMES[0]], assigned: [NAMES[2]] },
        { title: "Été ?#", studied: [MARKUP_FILE, "taxa.py"], assigned: ["homework.py"] },
      ],
    }),
  },
};

export const test = base.extend<object, { awkward: ServedSite }>({
  awkward: [
    async ({ buildSite }, use) => use(await buildSite(AWKWARD)),
    { scope: "worker", timeout: 300_000 },
  ],
});
