import { defineConfig } from "astro/config";
import herbarium from "./integrations/herbarium/index.ts";

export default defineConfig({
  integrations: [
    herbarium({
      content: "content",
      title: "A first course in Python",
      description:
        "Exercises from a first print to recursion and classes, each tagged with the concepts that it uses.",
      practice: true,
      foldSolutions: true,
      strict: true,
    }),
  ],
});
