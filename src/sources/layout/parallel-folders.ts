import { groupBy } from "../../model/group-by.ts";
import { areParallel, parentOf, solutionSign } from "./names.ts";
import { resembles } from "./signs.ts";
import { asMember, type Group } from "./types.ts";

/** Makes one exercise of the folder `tasks/tides` and of its answer in `solutions/tides`. */
export function joinParallelFolders(
  groups: readonly Group[],
  isWithheld: (path: string) => boolean,
): Group[] {
  const lone = groups.filter(
    ({ main, members }) =>
      main.kind === "python" && !main.role && members.every(({ role }) => role !== "starter"),
  );
  const joined = new Map<Group, Group[]>();
  for (const namesakes of groupBy(lone, ({ main }) => parentOf(main.path)).values()) {
    const [answer, rival] = namesakes.filter(isAnswer);
    if (!answer || rival) continue;
    const [task, other] = namesakes.filter((group) => isTaskOf(group, answer));
    if (!task || other || isWithheld(task.main.path) !== isWithheld(answer.main.path)) continue;
    // The answer's own README explains the solution, so the folders stay apart.
    if (answer.members.some(({ role }) => role === "statement")) continue;
    const members = [...task.members, asMember(task.main, "starter"), ...answer.members];
    joined.set(task, []).set(answer, [{ ...task, main: answer.main, members }]);
  }
  return groups.flatMap((group) => joined.get(group) ?? group);
}

function isAnswer({ main }: Group): boolean {
  return solutionSign(main.path) !== undefined;
}

function isTaskOf(task: Group, { main }: Group): boolean {
  if (task.folder === undefined || isAnswer(task)) return false;
  return areParallel(task.main.path, main.path) && resembles(task.main, main);
}
