# English
exercise: exercise, question, problem, task, challenge, assignment, activity, excercise
exercises: exercises, problems, challenges, excercises, chapter assessment
exerciseBeforeNumber: ex, exer, q, prob, practice, quiz
exerciseKind: bonus, optional, extra, final, coding, programming, practice, mini
sheet: assignment*, activit*
step: part, step, section
number: one, two, three, four, five, six, seven, eight, nine, ten
solution: solution, solutions, answer, answers, answer key, correction, corrections
solutionInName: sol, sols, soln, solved, corr, hide
solutionKind: model, reference, sample
beforeSolution: >-
  click, tap, here, to, for, see, show, view, reveal, expand, check, toggle, display, the, a, an,
  one, my, our, possible, suggested, example, full, another, alternative, proposed
afterSolution: to, for, of, with, using, code, below, here, click
draft: draft, unpublished
answerKey: key, keys, answerkey, marking, mark scheme, rubric, expected
beforeAnswerKey: with, and
copy: copy, old, backup, bak, v
begin: begin, begins, beginning, start, starts
end: end, ends, stop
markerFiller: of, the, here
forTeachers: >-
  hidden test, hidden tests, secret test, secret tests, private test, private tests,
  mark scheme, marking scheme
hint: hint, hints, clue, clues
statement: instruction, instructions, statement, description, prompt
statementPart: >-
  instructions append, readme, problem statement, objective, objectives, problem description, task
  description, goal, goals, overview, hint, hints, example, examples, input, output, import,
  imports, setup, set up, credits, todo, to do
readme: readme, index
introduction: introduction
contents: contents, table of contents
notes: note, notes, design, todo, help
starter: starter, template, skeleton, stub, blank, todo, tmpl
starters: >-
  starters, start code, startcode, starter code, startercode, templates, skeletons, stubs, blanks,
  student, students, handout, handouts
unfinished: todo, your code, complete
placeholder: >-
  your code … here, your code … below, your solution … here, your solution … below, your answer …
  here, your answer … below, the code … here, the code … below, the solution … here, the solution
  … below, the answer … here, the answer … below, solution goes here, code goes here, code here,
  write code, insert code, write … here, fill in
main: main, app, program, script, index, notebook, exercise, task
anyProgram: code, run, lesson, tutorial, example, exemplar
helper: helper, helpers, util, utils, utilities, lib, tools, common, constants, config, support
documentation: doc, docs
sources: src, source
test: test, tests
testFolder: testing, unittest, unittests, unit test, unit tests
checker: check, checks, checker, verify, verifier, verification, validate, grade
grader: >-
  grade, grader, grading, check, checker, marker, marking, judge, evaluate, evaluator, verify,
  tester, runtest, runtests, run test, run tests, testrunner, test runner
exam: >-
  exam, exams, examination, quiz, final, midterm, mid term, mock, class, unit, term, graded,
  marks, points, minutes
secret: hidden, secret, private
teacher: instructor, instructors, teacher, teachers
teacherOnly: note, notes, only
title: title, description, purpose
credit: >-
  author, authors, copyright, date, licence, license, source, sources, reference, references
header: >-
  created, written, submitted, coded, made, email, e mail, file, filename, ref, see, url, twitter,
  github, student, name, course, class, instructor, usage, version, wiki, wikipedia
afterHeader: on, by
attribution: by, based on, adapted from, taken from, inspired by
licence: >-
  copyright, licenced under, licensed under, all rights reserved, free software, permission is
  hereby
licenceTerms: >-
  *licence*, *license*, warrant*
remark: note, warning, do not, don't, don’t, this, these
borrowing: based on, in place of, adapted from
output: >-
  *output*, result*, print, prints, printed, display*, should get*, should see*, will get*, will
  see*
input: >-
  *input*
run: run, session, execution
example: >-
  *example*, *sample*
layout: file, form, format*, formula*, template, syntax*
returns: return, returns, should return
task: >-
  write, implement, create, define, complete, print, ask the user, modify, rewrite, fill in,
  convert, your task, your program, your function
debug: >-
  fix the, fix it, fix this, debug, find the bug*, find the error*, correct the error*, correct
  the code, what is wrong, what's wrong
student: student, students, learner
version: version, copy
generator: gen, generate, generator, make, create
worksheet: homework, assignments, tasks, worksheet, sheet, problem set, lab, labs
sitePage: >-
  about, faq, setup, install*, glossary, reference, syllabus, schedule, contact, profiles, learner
  profiles
negative: negative*, below zero, minus
positive: positive, nonnegative, non negative, not negative, never negative, natural number*
zero: zero, zeros, nonnegative, non negative
integers: integers, numbers
whole: whole, integer*
decimals: decimal*, round, rounds, rounded, rounding, nearest, two digits
empty: empty, blank, there are none, there is none, no items, no elements
filled: >-
  never empty, not empty, nonempty, non empty, not be empty, never be empty, at least one, one or
  more
distinct: distinct, all different, no duplicates, unique
sorted: sort, sorts, sorted, ordered, ascending, increasing, alphabetical*
order: order, reverse*, backwards, descending, decreasing
anyOrder: any order, order does not matter, order doesn't matter
ties: tie, ties, tied, first, last, earliest, latest, leftmost, rightmost, equal*
sameLength: same length, equal length*, same size, equally long
capitals: >-
  capital*, uppercase, upper case, upper or lower, upper and lower, case insensitive*, ignor* case,
  ignor* the case, any case, either case, regardless of case
unchanged: >-
  unchanged, untouched, unmodified, new list, new dictionary, a copy, not change, not modify, not
  be changed, not be modified, not alter, not mutate, without changing, without modifying, changes
  neither
inPlace: in place, modif*, mutat*, removes, appends, updates
invalid: >-
  invalid, valid, error, raise*, refuse*, reject*, ask again, asks again, keep asking, not a
  number
otherwise: otherwise, anything else, any other
text: string*, text, word, sentence*, phrase*
sentence: sentence*, phrase*, words, line, lines, text, full name
textName: s, str, name, message, msg, line, password, title, prefix, suffix
character: letter, character, char, ch
list: list, lists, lst, array, arr, items, values, numbers, nums, words, names
lowerEnd: low, lo, lower, min, minimum, start, first, begin
upperEnd: high, hi, upper, max, maximum, end, last, stop
rangeStart: from, between
rangeEnd: to, and, through
atLeast: at least, no less than, greater than or equal to
orMore: or more, or greater, or above
atMost: at most, up to, no more than
above: above, greater than, more than, larger than
below: below, under, less than, smaller than
yesAndNo: yes no, Yes No, YES NO, y n, Y N
usage: usage, example, examples, for instance, sample, use it, called like, called as, like this
