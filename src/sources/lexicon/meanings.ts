import { TERM_MEANINGS } from "./term-meanings.ts";

/** The keys of a language's file, each with what its words mean. A language gives those it needs. */
export const MEANINGS = {
  exercise: "One exercise, in a heading or as the name of a statement",
  exercises: "A list of them",
  exerciseBeforeNumber: "The same, but too short or too common to count without a number",
  exerciseAroundNumber: "The same, with … where its number goes",
  exerciseKind: "What may stand before it: a bonus question",
  sheet: "An exercise in a heading, but a whole sheet in a title",
  worksheet: "A sheet of exercises, in a path or a title",
  task: "A verb by which a statement asks for code",
  debug: "The same, where the code that it shows is to be mended",
  usage: "Above the code of a statement, that it only shows how something is used",
  step: "A numbered part of one exercise",
  number: "Numbers in words",

  solution: "A solution, in a heading or in the name of a file",
  solutionInName: "The same, in the name of a file only",
  solutionKind: "What may stand before it anywhere: a model answer",
  beforeSolution: "What may lead to it in a heading: show the solution",
  afterSolution: "What may follow it in a heading: solution to exercise 2",
  hint: "A hint",

  statement: "A statement, as a heading or as the name of a file",
  statementPart: "A heading that any statement may have",
  readme: "The page that presents its folder",
  introduction: "The page that comes before a statement",
  contents: "A table of contents",
  sitePage: "In a name, a page that any course's site has",
  notes: "A page that is no statement",

  starter: "The file that students fill in, as its name or a part of it",
  starters: "The same, as a whole name only",
  unfinished: "In a comment, that work is left to do",
  placeholder: "In a comment, where the answer goes",
  main: "The name of the program of a folder",
  anyProgram: "Another name that says nothing of its exercise",
  helper: "The name of a module that serves a program",
  sources: "The subfolder of an exercise that holds its code",
  test: "A test, in the name of a file",
  testFolder: "Another name for a folder of tests",
  checker: "The first word in the name of a script that checks another",
  generator: "With a word for tests, the name of a script that makes them",
  grader: "The name of a script that is handed out to mark answers",

  exam: "What speaks of an exam",
  secret: "What is kept from students",
  student: "A student, in the name of the version that they get",
  teacher: "A teacher",
  version: "What may follow either in that name",
  teacherOnly: "What may follow it in the name of a box: teacher notes",

  title: "What introduces a title, before a colon",
  credit: "What introduces a credit, before a colon",
  header: "What introduces another line of a file's header",
  afterHeader: "What may stand for that colon: created by",
  attribution: "What opens a credit that has no colon",
  licence: "What gives away a licence",
  licenceTerms: "What its other lines speak of",
  remark: "What opens a remark, which is no title",
  borrowing: "What says where code comes from",

  output: "In a caption, what a program prints",
  input: "In a caption, what is typed",
  run: "In a caption, a run",
  example: "In a caption, an example",
  layout: "In a caption, a file, a formula or a format",
  returns: "What stands between a call and its value",

  ...TERM_MEANINGS,
} as const;

export type Meaning = keyof typeof MEANINGS;
