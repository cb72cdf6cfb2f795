/** The subfolder of a content folder that holds named pipelines. */
export const PIPELINES_FOLDER = "pipelines";

const PLACE = /^(?:pipelines\/[^/]+|(?:[^/]*[_-])?pipe)\.(?:py|json)$/i;

/** Whether a path of the content folder is one where a pipeline may be. */
export function mayHoldPipeline(path: string): boolean {
  return PLACE.test(path);
}

/** An exercise may well be called `water_pipe.py`, but it would not open with a list of commands. */
export function isPipelineFile(path: string, text: string): boolean {
  return mayHoldPipeline(path) && /^\s*\[\s*[{\]]/.test(text.replace(/#.*/g, ""));
}
