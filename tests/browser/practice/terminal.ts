import { audit } from "../support/audit.ts";
import { answer, expect, output, press, reply, STARTED, test } from "../support/workbench.ts";

test("the playground runs a program as a terminal would, and explains its error", async ({
  page,
  context,
  demo,
}) => {
  const submit = async (action: string, code: string) => {
    await page.getByRole("textbox", { name: "Your program" }).fill(code);
    await press(page, action);
  };
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(demo.urls.page("playground"));
  await submit(
    "Run",
    `import getpass, os
print("gone"); os.system("clear")
print("10%", end="\\r"); print("99% ab\\bc")
lines = [input("? ") for _ in "abc"]
secret = getpass.getpass()
open("out.txt", "w").write("+".join([*lines, secret]))`,
  );
  await expect(output(page).getByRole("textbox")).toBeFocused(STARTED);
  await page.evaluate(() => navigator.clipboard.writeText("1\r\n2\n3"));
  await page.keyboard.press("Control+V");
  await expect(output(page).getByRole("textbox")).toHaveValue("3");
  await answer(page, "0");
  await expect(output(page).locator("[type=password]")).toBeFocused();
  await page.keyboard.type("hush\n");
  await expect(reply(page)).toContainText(/wrote this file.*out\.txt.*1\+2\+30\+hush/);
  expect(await output(page).textContent()).toBe("99% ac\n? 1\n? 2\n? 30\nPassword: \n");
  await audit(page);

  await submit("Run", 'age = input()\nprint("{age}")\nprint(age + 1)');
  await answer(page, "12");
  await expect(reply(page)).toContainText(
    /Line 3: TypeError.*age = '12' str.*Line 1: input gives a string.*Line 2: .*put an f/,
  );
  await audit(page);
  await submit("Run", "import turtle");
  await expect(reply(page)).toContainText("turtle is spelt right");

  // The next page finds a snapshot whose bytes are not those that were kept.
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys()).find((it) => /python/.test(it))!);
    const [request] = await cache.keys();
    const kept = (await cache.match(request))!;
    await cache.put(
      request,
      new Response((await kept.blob()).slice(0, 9999), { headers: kept.headers }),
    );
  });
  await page.reload();
  await submit("Step", "x = 1 / 0");
  await page.getByRole("slider").press("End", STARTED);
  await expect(page.locator(".hb-stepper")).toContainText(
    /raises ZeroDivisionError.*divided by zero/,
  );
});
