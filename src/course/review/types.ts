import type { ExerciseRules, Rule } from "../../model/exercise-rules.ts";
import type { Span, Tags } from "../../model/tags.ts";
import type { SyntaxFault } from "../../python/fault.ts";

/** A student's program, tagged. Its spans and its fault count the lines of the code as written. */
export interface Submission {
  readonly taxa: Tags;
  readonly fault: SyntaxFault | undefined;
}

/** What a submission is judged against. */
export interface Expectations extends ExerciseRules {
  /** Whether a taxon is a construct that the class has yet to learn. By default, none is. */
  readonly isUntaught?: ((taxon: string) => boolean) | undefined;
  /** The construct under which an untaught taxon is told. By default, itself. */
  readonly constructOf?: ((taxon: string) => string | undefined) | undefined;
}

/** One thing that is wrong with a submission. Spans are sorted and distinct. */
export type Finding =
  | { readonly kind: "invalid"; readonly fault: SyntaxFault }
  | { readonly kind: "missing"; readonly rule: Rule }
  | {
      readonly kind: "forbidden";
      readonly rule: Rule;
      /** The taxa that the rule's first pattern found. */
      readonly taxa: readonly string[];
      readonly spans: readonly Span[];
    }
  | { readonly kind: "untaught"; readonly taxon: string; readonly spans: readonly Span[] };
