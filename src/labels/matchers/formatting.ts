import { on } from "../matcher.ts";

const FIELDS = ["FormattedValue", "Interpolation"] as const;

/** `f"{price:.2f}"` */
export const formatSpecification = on(FIELDS, ({ format_spec }) => format_spec !== null);

/** `f"{name!r}"` */
export const formatConversion = on(FIELDS, ({ conversion }) => conversion);
