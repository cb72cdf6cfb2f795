/** These run as one file, so that they share one start of Python, which takes seconds. */
import { afterAll } from "vitest";
import "./command.ts";
import "./definitions.ts";
import { sandbox } from "./exercise.ts";
import "./explanations.ts";
import "./invented-inputs.ts";
import "./needs.ts";
import "./pytest-subset.ts";
import "./samples.ts";
import "./supplies.ts";
import "./test-files.ts";
import "./tracing.ts";

afterAll(() => sandbox.close());
