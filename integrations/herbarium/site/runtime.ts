/** The site's URLs and interface text, for routes and for scripts in the browser alike. */
import * as config from "virtual:herbarium/config";
import { createFormatter, type Format } from "../locales/format.ts";
import type { Strings } from "../locales/en/index.ts";
import { createUrls, type Urls } from "./urls.ts";

export const urls: Urls = createUrls(config.urlConfig);
export const strings: Omit<Strings, "faults" | "practice"> = config.strings;
export const lang: string = config.lang;
export const t: Format = createFormatter(config.lang);
