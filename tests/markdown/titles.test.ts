import { expect, test } from "vitest";
import { plainTitle } from "../../src/sources/formats/markdown/plain-title.ts";
import { namesExercise, namesSolution } from "../../src/sources/lexicon/headings.ts";

const kindOf = (title: string) => [namesExercise(title), namesSolution(title)];

test.each([
  ...["Exercise", "Exercise 3", "3.2 Exercise", "Exercise 1.4: Ponds", "Exercise B", "Ex. 4", "Q1"],
  ...["Exercice n°2 : titre", "✏️ Ejercicio 5", "Aufgabe IV", "Problem 2", "Task 1", "练习1"],
  ...["Bonus question", "Задача №7", "ALIŞTIRMA 2", "問題３", "문제 1", "Tehtävä 3", "第三题"],
  "Exercise 2: check the answer",
])("%s names an exercise", (title) => expect(kindOf(title)).toEqual([true, false]));

test.each([
  ...["Solution", "Solutions", "Corrigé", "Lösung 2", "Solución:", "Решение", "答案", "Çözüm"],
  ...["Click to see the answer", "Solution to exercise 2", "Exercise 3: solution", "Correction Q1"],
])("%s names a solution", (title) => expect(kindOf(title)).toEqual([false, true]));

test.each([
  ...["Exercises", "Exercices", "Questions", "Problem solving", "Question marks", "Task queues"],
  ...["Problem-solving", "Example 1", "Ex", "Answering machines", "Error correction", "Q&A"],
])("%s names neither", (title) => expect(kindOf(title)).toEqual([false, false]));

test.each([
  ["1. The `for` *loop* {#loops}", "1. The for loop"],
  ["<center>Tides</center> [![CI](ci.svg)](ci)", "Tides"],
  [":material-pencil: {index}`Tides <single: Tides>`", "Tides"],
  ["Say <name> &amp; __init__", "Say <name> & __init__"],
  ["From $\\frac{\\pi}{2}$ to $x_{1}$", "From π/2 to x_1"],
])("%s reads %s", (markdown, text) => expect(plainTitle(markdown)).toBe(text));

test("the title of a docstring keeps its tags", () => {
  expect(plainTitle("Parse `x` in <b>x</b>", { isDocstring: true })).toBe("Parse x in <b>x</b>");
});
