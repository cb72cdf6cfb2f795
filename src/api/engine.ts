/** `astro-herbarium/engine`: tagging and pipelines for a program of the user's, without Astro. */
export { HerbariumError, type Problem } from "../model/problem.ts";
export type { Span } from "../model/tags.ts";
export type { PipelineCommand } from "../pipeline/written-command.ts";
export type { Level } from "../taxonomy/levels.ts";
export { recommend } from "./recommend.ts";
export type { Database, RecommendOptions, Recommendations } from "./recommend.ts";
export { tag } from "./tag.ts";
export type { TagOptions, Tagging } from "./tag.ts";
