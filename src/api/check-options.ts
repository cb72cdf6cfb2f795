import { z } from "zod";
import { HerbariumError } from "../model/problem.ts";

/** Types do not protect a caller in JavaScript, whose misspelt option would be ignored. */
export function checkOptions<Options>(
  name: string,
  schema: z.ZodType<Options>,
  given: unknown,
): Options {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  throw new HerbariumError({
    message: `invalid options for ${name}()`,
    hint: z.prettifyError(result.error).replaceAll("\n", "\n  "),
  });
}
