import { distributionOf, MATPLOTLIB } from "../practice/wheels.ts";
import { expect, test } from "./support/fixtures.ts";

const WHEELS = distributionOf({
  matplotlib: { ...MATPLOTLIB, depends: ["soil"] },
  soil: { modules: { "soil.py": "" } },
  unused: { modules: { "unused.py": "" } },
});
const GROWTH = `import matplotlib.pyplot as plt
print("Before")
plt.plot(open("heights.csv").read().split())
plt.show()
print("After")
plt.plot([])
`;

test("an exercise runs with its packages and its data, and shows its figures", async ({
  page,
  buildSite,
}) => {
  test.slow();
  const site = await buildSite({
    content: {
      "growth.py": `"""Growth\n\nDraw heights.csv.\n"""\n${GROWTH}`,
      "heights.csv": "1 4",
    },
    files: Object.fromEntries(Object.entries(WHEELS).map(([name, it]) => [`wheels/${name}`, it])),
    options: { practice: true, packages: "wheels", dataFiles: true, strict: true },
  });
  const wheels: string[] = [];
  page.on("request", (it) => it.url().endsWith(".whl") && wheels.push(it.url()));
  await page.goto(site.urls.program("growth.py"));
  await page.getByRole("button", { name: "Write your answer" }).click();
  await page.getByRole("textbox", { name: "Your answer", exact: true }).fill(GROWTH);
  await expect(page.getByRole("button", { name: "Check", exact: true })).toHaveCount(0);
  await page.getByRole("button", { name: "Run", exact: true }).click();

  const output = page.getByRole("log");
  await expect(output.getByRole("img")).toHaveCount(2, { timeout: 90_000 });
  expect(await output.innerHTML()).toMatch(/Before.*<img.*After.*<img/s);
  expect(wheels.map((url) => /\/course\/packages\/\w+\/(\w+)/.exec(url)?.[1]).sort()).toEqual([
    "matplotlib",
    "soil",
  ]);
});
