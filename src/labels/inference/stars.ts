/** What `from m import *` does to the names that a program does not bind. */
import { BUILTINS } from "../../python/builtins.ts";
import type { Meaning } from "./meaning.ts";
import type { Scopes } from "./scopes.ts";

/** The modules that beginners import with a star, and that hide no built-in known to inference. */
export const HARMLESS_STARS: ReadonlySet<string> = new Set(
  `cmath collections copy fractions functools itertools math pygame pygame.locals random statistics
  string sys time tkinter tkinter.constants tkinter.filedialog tkinter.messagebox tkinter.ttk turtle
  typing`.split(/\s+/),
);

/** The usual names of the modules that are often starred next to another, to tell whose a name is. */
const EXPORTS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    math: `acos asin atan atan2 ceil comb cos degrees dist e exp fabs factorial floor fsum gcd hypot
      inf isclose isqrt lcm log log10 log2 pi prod radians sin sqrt tan tau trunc`,
    random: "choice choices gauss randint random randrange sample seed shuffle uniform",
    time: "ctime localtime monotonic perf_counter sleep strftime time",
    typing: `Any Callable ClassVar DefaultDict Deque Dict Final Iterable Iterator List Mapping
      Optional Sequence Set Tuple Union`,
  }).map(([module, names]) => [module, new Set(names.split(/\s+/))]),
);

const EXCEPTION_OR_DUNDER = /(Error|Exception|__)$/;

/** A built-in, or a name that a star has brought. */
export function meaningOfUnbound(name: string, { root, stars }: Scopes): Meaning | undefined {
  const mayBeStarred = stars.length > 0 && !BUILTINS.has(name) && !EXCEPTION_OR_DUNDER.test(name);
  const origin = mayBeStarred ? originOf(name, stars) : undefined;
  if (origin) return { kind: "member", of: `${origin}.${name}` };
  return root.variables.has("*") ? undefined : { kind: "member", of: `builtins.${name}` };
}

function originOf(name: string, stars: readonly string[]): string | undefined {
  const listed = stars.findLast((module) => EXPORTS.get(module)?.has(name));
  return listed ?? stars.findLast((module) => !EXPORTS.has(module));
}
