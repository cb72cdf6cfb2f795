import { groupBy } from "../../../model/group-by.ts";
import { parentOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import type { Group, Guess } from "./guess.ts";
import { areParallel, solutionSign } from "./names.ts";
import { resembles } from "./signs.ts";

/** Makes one exercise of the folder `tasks/tides` and of its answer in `solutions/tides`. */
export const joinParallelFolders: Guess = (groups, { isWithheld }) => {
  const lone = groups.filter(
    ({ main, members }) =>
      main.kind === "python" && !main.role && members.every(({ role }) => role !== "starter"),
  );
  const namesakes = [...groupBy(lone, ({ main }) => parentOf(main.path)).values()];
  return namesakes.flatMap((some): FileClaim | [] => {
    const [answer, rival] = some.filter(isAnswer);
    // The answer's own README explains the solution, so the folders stay apart.
    if (!answer || rival || answer.members.some(({ role }) => role === "statement")) return [];
    const [task, other] = some.filter((group) => isTaskOf(group, answer));
    if (!task || other || isWithheld(task.main.path) !== isWithheld(answer.main.path)) return [];
    return {
      path: task.main.path,
      role: "starter",
      belongsWith: answer.main.path,
      folder: task.folder,
      evidence: "name",
      why: `it looks unfinished, and ${answer.main.path} lies in a folder of the same name`,
    };
  });
};

function isAnswer({ main }: Group): boolean {
  return solutionSign(main.path) !== undefined;
}

function isTaskOf(task: Group, { main }: Group): boolean {
  if (task.folder === undefined || isAnswer(task)) return false;
  return areParallel(task.main.path, main.path) && resembles(task.main, main);
}
