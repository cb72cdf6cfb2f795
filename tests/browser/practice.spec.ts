/** The tests that run Python are in one file, so that they share one profile and its snapshot. */
import "./practice/help.ts";
import "./practice/stepper.ts";
import "./practice/terminal.ts";
import "./practice/verdicts.ts";
import { audit } from "./support/audit.ts";
import {
  answer,
  editor,
  expect,
  open,
  output,
  press,
  reply,
  STARTED,
  submit,
  test,
} from "./support/workbench.ts";

test("a folder passes its own tests, and a broken rule keeps an answer from passing", async ({
  page,
  demo,
}) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(demo.urls.program("functions/tide_table/solution.py"), {
    waitUntil: "networkidle",
  });
  expect(requests.filter((url) => /workbench|practice\/|pyodide/.test(url))).toEqual([]);
  await press(page, "Write your answer");
  await expect(editor(page)).toContainText("def next_tide(hour, minute):");
  await press(page, "Check");
  await expect(reply(page)).toContainText(/0 of 3.*next_tide\(6, 10\).*\(18, 35\).*None/s, STARTED);
  await submit(
    page,
    "Check",
    "def next_tide(h, m):\n    return divmod((h * 60 + m + 745) % 1440, 60)",
  );
  await expect(reply(page)).toContainText("Well done!");

  // Another page starts from the snapshot that this one has kept.
  const kept = await page.evaluate(async () =>
    (await caches.keys()).filter((it) => /python/.test(it)),
  );
  expect(kept).toHaveLength(1);
  await open(page, demo.urls.program("lists/bookshelf.py"));
  await submit(page, "Check", "def tidy(shelf):\n    shelf[:] = sorted(shelf)");
  await expect(reply(page)).toContainText(/Not yet.*do without: sorted/, STARTED);
  await reply(page).getByRole("link", { name: "Line 2" }).click();
  await expect(editor(page)).toBeFocused();
  await expect(page.getByLabel("I have done this")).not.toBeChecked();
});

test("a function is solved where Python cannot wait for input", async ({ page, context, demo }) => {
  await context.route("**/worker*.js", async (route) => {
    const response = await route.fetch();
    const body = `delete WebAssembly.Suspending; delete WebAssembly.promising;${await response.text()}`;
    await route.fulfill({ response, body });
  });
  // As on a site that holds back the solution of the exercise that this one imports.
  await context.route("**/practice/**/bus*.json", async (route) => {
    const json = await (await route.fetch()).json();
    const path = "functions/clock.py";
    json.setup.files[path] = "";
    await route.fulfill({ json: { ...json, unsolved: { [path]: path } } });
  });
  await open(page, demo.urls.program("functions/clock.py"));
  await editor(page).fill(
    'to_minutes = lambda h, m: 60 * h + m\ndef to_clock(m):\n    return f"{m // 60:02}:{m % 60:02}"',
  );
  await open(page, demo.urls.program("functions/bus_timetable.py"));
  await expect(page.getByText("imports your own answer")).toContainText("clock.py");
  const asks = `import random, pyodide.ffi
drawn = random.random()
print("Waits:", pyodide.ffi.can_run_sync(), file=open("log", "a"))
try: first = input(f"{drawn}? ")
except: first = "caught"
print(first, input("Then? "), open("log").read(), drawn)`;
  await submit(page, "Run", asks);
  await answer(page, "one");
  await answer(page, "two");
  await expect(output(page)).toHaveText(
    /^(0\.\d+)\? one\nThen\? two\none two Waits: False\n \1\n$/,
  );

  const attempt = (stop: string) =>
    `from clock import to_clock\ndef print_timetable(a, b, step):\n    for m in range(a, ${stop}, step):\n        print(to_clock(m))`;
  await submit(page, "Hint", attempt("b - step"));
  await expect(reply(page)).toContainText("Start from one case");
  await press(page, "Hint");
  await expect(reply(page)).toContainText("Think of: while loop");
  await submit(page, "Check", attempt("b - step"));
  await expect(reply(page).locator("dl").first()).toContainText(
    /print_timetable\(\d+, \d+, \d+\)Expected.*\d\d:\d\d.*Your program/s,
  );
  await expect(page.getByLabel("I have done this")).not.toBeChecked();
  await page.setViewportSize({ width: 375, height: 700 });
  await audit(page);
  await submit(page, "Check", `${attempt("b + 1")}\nclass Bus: pass`);
  await expect(reply(page)).toContainText(
    /Well done.*practises: while loop.*lesson \d+ teaches: .*class/,
  );
});

// It comes last, since its clock stays with the profile.
test("a script is solved by keyboard alone, and survives every mishap", async ({
  page,
  context,
  demo,
}) => {
  await page.clock.install();
  await page.goto(demo.urls.program("basics/egg_boxes.py"));
  await page.getByRole("button", { name: "Write your answer" }).press("Enter");
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type('n = int(input("How many? "))\nprint("Full boxes:", n // 6)\n');

  await context.route("**/python_stdlib*", (route) => route.abort());
  await page.keyboard.press("Control+Enter");
  await expect(reply(page)).toContainText("Python could not be loaded");
  await context.unrouteAll();
  const isShown = page.getByRole("progressbar").waitFor();
  await context.route("**/python_stdlib*", (route) => isShown.then(() => route.continue()));
  await page.keyboard.press("Control+Enter");
  await answer(page, "13");
  await expect(output(page)).toHaveText("How many? 13\nFull boxes: 2");
  await expect(reply(page)).toContainText("finished");

  await expect(editor(page)).toBeFocused();
  await page.keyboard.type('print("For the omelette:", n % 6)');
  for (const key of ["Escape", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(reply(page)).toContainText("Well done!");
  const next = await page.locator("a[rel=next]").getAttribute("href");
  await expect(reply(page).getByRole("link", { name: /^Next/ })).toHaveAttribute("href", next!);
  await expect(page.getByLabel("I have done this")).toBeChecked();

  await submit(page, "Run", 'import math\nmath.pi = 3\nprint("in")\nwhile True: pass');
  await expect(output(page)).toHaveText("in");
  await press(page, "Stop");
  await expect(reply(page)).toContainText(/Stopped.*Line 4.*always true/, STARTED);
  await press(page, "Run");
  await expect(output(page)).toHaveText("in");
  await page.clock.fastForward("01:00");
  await expect(reply(page)).toContainText(/went on for too long.*Line 4/, STARTED);
  await submit(page, "Run", "import math\nmath.pi = n = 3\nwhile n > 0:\n    print(n)");
  await expect(reply(page)).toContainText(
    /printed too much.*Lines 3–4.*n = 3 never changed/,
    STARTED,
  );
  await expect(page.locator(".cm-line[data-fault]")).toHaveCount(2);
  await submit(page, "Run", 'import time\nprint("asleep")\ntime.sleep(100)');
  await expect(output(page)).toHaveText("asleep");
  // Python tells of its sleep just after it has printed.
  await page.waitForTimeout(200);
  await page.clock.fastForward("01:00");
  await press(page, "Stop");
  await expect(reply(page)).toHaveText("Stopped.");
  await submit(page, "Run", "import math\nprint(math.pi)");
  await expect(output(page)).toContainText("3.14");
  await submit(page, "Run", "import functools\n@functools.cache\ndef f(n): return f(n + 1)\nf(0)");
  await expect(reply(page)).toContainText("itself without end");
  await submit(page, "Run", "x = 1\nif x = 2:\n    pass");
  await expect(reply(page)).toContainText(/Line 2.*==/);
  await expect(page.locator(".cm-line[data-fault]")).toHaveText("if x = 2:");

  await press(page, "Start again");
  await expect(editor(page)).not.toContainText("if x = 2:");
  await press(page, "Bring my code back");
  await page.reload();
  await expect(editor(page)).toContainText("if x = 2:");
});
