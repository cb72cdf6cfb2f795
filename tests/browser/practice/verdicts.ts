import { audit } from "../support/audit.ts";
import { expect, open, press, reply, STARTED, submit, test } from "../support/workbench.ts";

test("a verdict says what was tried, and leaves a doubt to the student", async ({ page, demo }) => {
  const adventure = (lost: string, astray: string) => `if input() != "door":
    print("${astray}")
else:
    print("The goose bows back. You are free!" if input() == "bow" else "${lost}")`;
  const done = page.getByLabel("I have done this");
  await open(page, demo.urls.program("conditions/tiny_adventure.py"));
  await submit(page, "Check", adventure("Ouch!", "Splat!"));
  await expect(reply(page)).toContainText(/You decide.*The solution.*Your program/s, STARTED);
  await expect(done).not.toBeChecked();
  await audit(page);
  await press(page, "My answer is right");
  await expect(done).toBeChecked();

  await open(page, demo.urls.program("lists/diving_judges.py"));
  await submit(page, "Check", "def score(marks):\n    return 8.0");
  await expect(reply(page)).toContainText(/Not yet.*score\(\[/s, STARTED);
  await submit(
    page,
    "Check",
    "def score(m):\n    return (sum(m) - min(m) - max(m)) / (len(m) - 2)",
  );
  await expect(reply(page)).toContainText(/Well done.*the one example.*right on \d\d inputs/s);
});
