import { relative, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { loadEngine } from "../../../src/catalogue/tagging/engine.ts";
import { HerbariumError } from "../../../src/model/problem.ts";
import { taxonTitles } from "../../course/open.ts";
import { abridged, printLines } from "../../course/print.ts";
import { printJson } from "../../shared/print-json.ts";
import { printable } from "../../shared/warnings.ts";
import { openExercise, type OpenExercise } from "../open-exercise.ts";
import { createReviewer } from "../remarks.ts";
import type { Request } from "../request.ts";
import { findStudents, type Student } from "./download/students.ts";
import { judgeWork, type Judge, type Outcome } from "./judge-work.ts";
import { brokenRules, csvReport, textReport, type Row } from "./report.ts";
import { targetOf, type Target } from "./target.ts";
import { answerReader } from "./work/answer.ts";
import { assign } from "./work/assign.ts";
import { commonFiles } from "./work/common-files.ts";
import { ownWork } from "./work/own-work.ts";
import { readWork, type Piece } from "./work/read-work.ts";

/** Judges each student on each exercise, and prints the report. Returns whether all are `ok`. */
export async function reviewAll(request: Request): Promise<boolean> {
  const { after, format, warn, warnings } = request;
  const { opened, first } = await openExercises(request);
  const targets = opened.map((it) => targetOf(it, labelOf(it, opened)));
  const students = await findStudents(request.paths, targets, warn);

  const { tagSettings } = first.catalogue;
  const engine = await loadEngine(tagSettings);
  const review = createReviewer(engine, tagSettings, taxonTitles(first.settings));
  const judges = targets.map((target) => ({
    target,
    review,
    answerIn: answerReader(target, engine),
  }));

  const works = new Map<Student, Piece[]>();
  for (const student of students) works.set(student, await readWork(student.entries, engine));
  const isCommon = commonFiles([...works.values()], targets);
  const common = new Set(
    [...works.values()]
      .flat()
      .filter(isCommon)
      .map(({ name }) => name),
  );
  const rows: Row[] = [];
  for (const [student, pieces] of works) rows.push(await rowOf(student, pieces, judges, isCommon));

  const exercises = targets.map(({ label }) => label);
  const ok = rows.every((row) => row.exercises.every(({ status }) => status === "ok"));
  if (format === "json") {
    const rules = opened.map((it) => ({ exercise: labelOf(it, opened), ...it.exercise.rules }));
    const broken = brokenRules(rows);
    printJson({ ok, after: after ?? null, exercises: rules, students: rows, broken, warnings });
    return ok;
  }
  if (common.size > 0) {
    console.error(
      printable(
        `Taken as handed out, being the same for most of the class: ${abridged([...common], 5)}.`,
      ),
    );
  }
  printLines((format === "csv" ? csvReport : textReport)(rows, exercises));
  return ok;
}

const placeOf = (it: OpenExercise): string => resolve(it.catalogue.directory, it.exercise.path);

/** Its path in its course. Exercises from several folders may share that, and are named from here. */
function labelOf(own: OpenExercise, all: readonly OpenExercise[]): string {
  const isShared = all.some((it) => it !== own && it.exercise.path === own.exercise.path);
  return isShared ? relative(".", placeOf(own)) : own.exercise.path;
}

/** Each exercise once. One engine tags the class, so they must agree on what decides the tags. */
async function openExercises({
  command,
  exercises,
  after,
  warn,
}: Request): Promise<{ opened: OpenExercise[]; first: OpenExercise }> {
  const [firstName = "", ...others] = exercises;
  const first = await openExercise(command, { exercise: firstName, after }, warn);
  const opened = [first];
  for (const exercise of others) {
    const next = await openExercise(command, { exercise, after }, warn);
    if (!isDeepStrictEqual(next.catalogue.tagSettings, first.catalogue.tagSettings)) {
      const message = `this exercise has another taxonomy or other features than ${firstName}`;
      throw new HerbariumError({ file: exercise, message, hint: "Review them one at a time." });
    }
    if (opened.every((it) => placeOf(it) !== placeOf(next))) opened.push(next);
  }
  return { opened, first };
}

async function rowOf(
  { name, id, replaced }: Student,
  work: readonly Piece[],
  judges: readonly Judge[],
  isCommon: (piece: Piece) => boolean,
): Promise<Row> {
  const targets = judges.map(({ target }) => target);
  const { own, passedOver } = ownWork(work, targets, isCommon);
  const { pieces, passedOver: unused } = assign(own, targets);
  const exercises: Outcome[] = [];
  for (const judge of judges) {
    const others = targets.filter((it) => it !== judge.target);
    const sharing = (piece: Piece): Target[] =>
      others.filter((it) => pieces.get(it)?.includes(piece));
    exercises.push(await judgeWork(pieces.get(judge.target) ?? [], sharing, judge));
  }
  const earlier = replaced.map(({ file }) => ({ file, reason: "was handed in again" }));
  return {
    student: name,
    id: id ?? null,
    exercises,
    passedOver: [...earlier, ...passedOver, ...unused],
  };
}
