import { Command } from "commander";
import { DEFAULT_TABLE } from "../src/taxonomy/default/table.generated.ts";
import { examples } from "./shared/help.ts";

export const taxonomy: Command = new Command("taxonomy")
  .description("print the default taxonomy, to start your own from it")
  .addHelpText(
    "after",
    examples({
      "herbarium taxonomy > taxonomy.tsv": "a copy, for an editor or a spreadsheet",
      "herbarium tag -t taxonomy.tsv exercise.py": "try your changes on one program",
    }),
  )
  .action(() => {
    process.stdout.write(DEFAULT_TABLE);
  });
