/** The words by which teachers name the parts of a sheet. They are compared without accents. */

const fold = (text: string): string =>
  text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ı", "i");

const anyOf = (...lists: string[]): string =>
  `(?:${fold(lists.join(" ")).split(" ").join("|").replaceAll("_", "[ -]")})`;

const EXERCISE = anyOf(
  "exercise question problem task challenge assignment activity", // en
  "exercice problème défi tâche activité", // fr
  "ejercicio pregunta problema tarea reto desafío actividad exercício questão tarefa atividade", // es, pt
  "aufgabe übung übungsaufgabe hausaufgabe praxisaufgabe frage oefening opgave opdracht vraag", // de, nl
  "esercizio domanda quesito exercici exercițiu exercițiul", // it, ca, ro
  "zadanie ćwiczenie pytanie úloha úkol cvičení zadatak naloga feladat", // pl, cs, sk, hr, sl, hu
  "упражнение задание задача вопрос вправа завдання питання άσκηση", // ru, uk, el
  "alıştırma egzersiz soru görev ödev latihan soal bài_tập", // tr, id, vi
  "tehtävä harjoitus övning uppgift oppgave øvelse", // fi, sv, no, da
  "练习 练习题 練習 練習題 习题 習題 问题 問題 题目 作业 任务 演習 演習問題 練習問題 課題", // zh, ja
  "연습 연습문제 문제 과제 실습 تمرين تمرین תרגיל", // ko, ar, fa, he
);
const EXERCISES = anyOf(
  "exercises problems challenges exercices ejercicios exercícios aufgaben übungen übungsaufgaben",
  "oefeningen opgaven esercizi zadania ćwiczenia упражнения задания задачи вправи alıştırmalar",
);
/** Too short or too common to count without a number. */
const NUMBERED_EXERCISE = anyOf("ex exo exer ej q prob practice quiz упр 問 题");

const SOLUTION = anyOf(
  "solutions? answers? answer_key corrections? corrigés? réponses?", // en, fr
  "solución soluciones respuestas? solução soluções respostas? resolução gabarito", // es, pt
  "lösung lösungen musterlösung lösungsvorschlag antwort oplossing antwoord uitwerking", // de, nl
  "soluzion[ei] risposta rozwiązanie odpowiedź řešení riešenie megoldás", // it, pl, cs, sk, hu
  "решени[ея] ответы? розв.?язок розв.?язання рішення відповідь λύση", // ru, uk, el
  "çözüm cevap yanıt jawaban lời_giải ratkaisu malliratkaisu vastaus lösning løsning svar facit",
  "答案 参考答案 參考答案 解答 解答例 题解 答え 정답 해답 풀이 الحل פתרון", // zh, ja, ko, ar, he
);
const HINT = anyOf(
  "hints? clues? indices? indications? aide coup_de_pouce pistas? dicas? hinweis_zur_lösung tipp",
  "suggerimento wskazówka podpowiedź подсказка підказка ipucu vihje ledtråd 提示 ヒント 힌트",
);

/** The parts of any statement. */
const PART = anyOf(
  "instructions? instructions_append readme description statement problem_statement objectives?",
  "problem_description task_description goals? overview hints? examples? input output imports?",
  "set-?up credits to-?do énoncé consignes? sujet objectifs? préambule enunciado instrucciones objetivos?",
  "aufgabenstellung условие описание 题目描述",
);
const CONTENTS = anyOf(
  "contents table_of_contents sommaire table_des_matières índice inhalt inhaltsverzeichnis",
  "содержание 目录 目次",
);

/** What may stand before the word: "Show the solution", "One possible answer". */
const LEAD = anyOf(
  "click tap here to for see show view reveal expand check toggle display the an? one my our",
  "possible sample suggested model example full another alternative proposed reference",
  "cliquez? cliquer ici pour voir afficher la le une? ma proposition exemple éléments de",
  "ver mostrar una uma posible possível haz clic aquí para die eine mögliche показать 查看 点击",
);
/** What may follow it: "Solution to exercise 2", "Correction détaillée". */
const SEQUEL = anyOf(
  "to for of with using code below here click de du des avec en del do zu zur к",
  "possibles? détaillée? proposée? commentée? complète partielle anzeigen",
);

const NUMBER = String.raw`(?:(?:n[°ºo]\.?|nr\.?|№|#)\s*)?(?:\d|[一二三四五六七八九十]|(?:one|two|three|four|five|six|seven|eight|nine|ten)(?!\p{L})|(?<!\p{L})(?:[ivx]+|[a-z]\d*)(?=\s*(?:$|[.:)–—-])))`;
/** Emoji, marks and the numbering of a section: "3.2", "II.", "b)". */
const START = String.raw`^[^\p{L}]*(?:(?:[ivx]+|[a-z])[.)][^\p{L}]+)?`;
/** The end of the title, or the mark before its own words. */
const END = String.raw`\s*(?:$|[^\p{L}\d\s'’-]|-(?!\p{L}))`;
const KIND = anyOf("bonus optional extra final coding programming practice mini");

const pattern = (source: string): RegExp => new RegExp(START + source, "u");
const NAMES_EXERCISE = pattern(
  String.raw`(?:(?:${KIND}[ -])?${EXERCISE}(?:${END}|[\s_-]*${NUMBER})|${NUMBERED_EXERCISE}[\s._-]*\d|第.{1,3}[题題問])`,
);
const onlyWords = (words: string): RegExp => new RegExp(String.raw`^\P{L}*${words}\P{L}*$`, "u");
const NAMES_PART = onlyWords(PART);
const NAMES_CONTENTS = onlyWords(CONTENTS);
const NAMES_ROLE = onlyWords(`(?:${EXERCISE}|(?:${LEAD} )?${SOLUTION})`);
const NAMES_EXERCISE_LIST = pattern(String.raw`(?:${KIND} )?${EXERCISES}\P{L}*$`);
const namesPart = (words: string): RegExp =>
  pattern(
    String.raw`(?:${LEAD}[\s,]*){0,6}${words}(?:${END}|\s*${NUMBER}|\s+(?:${SEQUEL}(?!\p{L})|${EXERCISE}|${NUMBERED_EXERCISE}[\s.]*\d))`,
  );
const NAMES_SOLUTION = namesPart(SOLUTION);
const ENDS_IN_SOLUTION = new RegExp(String.raw`(?:\d|[:(–—-])\s*${SOLUTION}\W*$`, "u");
const MENTIONS_SOLUTION = new RegExp(String.raw`(?<![a-zа-я])${SOLUTION}(?![a-zа-я])`, "u");
const NAMES_HINT = namesPart(HINT);

/** Whether a title marks one exercise: "Exercise 3" or "Q1", but not "Exercises" or "Task queues". */
export const namesExercise = (title: string): boolean =>
  NAMES_EXERCISE.test(fold(title)) && !namesSolution(title);

/** "Exercise", "Question 2.1" or "Exercice n° 3": one word, and at most a number. */
export const isBareExercise = (title: string): boolean =>
  /^\P{L}*\p{L}+\.?\s*(n[°ºo]\.?)?\P{L}*(?:(?<=\d)[a-z]\W*)?$/u.test(title) && namesExercise(title);

/** Whether a title would suit a part of any statement, and so names no exercise: "Instructions". */
export const namesAnyPart = (title: string): boolean => NAMES_PART.test(fold(title));

/** Whether a title is that of a table of contents. */
export const namesContents = (title: string): boolean => NAMES_CONTENTS.test(fold(title));

/** Whether a title only says "Task" or "Reference solution", without so much as a number. */
export const namesOnlyRole = (title: string): boolean =>
  !/\d/.test(title) && NAMES_ROLE.test(fold(title));

/** Whether a title only says "Exercises". */
export const namesExerciseList = (title: string): boolean => NAMES_EXERCISE_LIST.test(fold(title));

/** A title up to its number, by which "Exercise 2" repeats "Exercise 2: tides". */
export const shortName = (title: string): string =>
  fold(/^\D*\d+(\.\d+)*/.exec(title)?.[0] ?? title);

/** Whether a title marks a solution: "Correction", "Show the answer", "Exercise 3: solution". */
export function namesSolution(title: string): boolean {
  const folded = fold(title);
  return (
    NAMES_SOLUTION.test(folded) || (NAMES_EXERCISE.test(folded) && ENDS_IN_SOLUTION.test(folded))
  );
}

/** Whether a title has a word for a solution anywhere, which is enough on a folded box. */
export const mentionsSolution = (title: string): boolean => MENTIONS_SOLUTION.test(fold(title));

/** Whether the name of a folder or a profile is that of a language in which courses are taught. */
export const isLanguageTag = (name: string): boolean =>
  /^(en|fr|es|pt|de|it|nl|pl|ru|uk|tr|zh|ja|ko)([_-][a-z]{2})?$/i.test(name);

/** Whether a title marks a hint. */
export const namesHint = (title: string): boolean => NAMES_HINT.test(fold(title));
