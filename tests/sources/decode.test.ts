import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import type { Problem } from "../../src/model/problem.ts";
import { decode } from "../../src/sources/text/decode.ts";

const TEXT = 'price = "5 € l’été, «CAFÉ»"\nprint(price)\n';
const python = (bytes: Buffer) => decode("a.py", bytes, { python: true });

test.each([
  ["utf-8", false],
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16be", true],
  ["utf-16le", false],
  ["utf-16be", false],
  ["utf-32le", true],
  ["utf-32be", true],
  ["windows-1252", false],
])("%s, with a byte-order mark: %s", (encoding, addBOM) => {
  expect(python(iconv.encode(TEXT, encoding, { addBOM }))).toBe(TEXT);
});

test.each(["\r\n", "\r", "\r\r\n"])("lines that end in %j", (end) => {
  expect(python(Buffer.from(TEXT.replaceAll("\n", end)))).toBe(TEXT);
});

test.each([
  ["# -*- coding: koi8-r -*-\n", "koi8-r", "привет"],
  ["#!/usr/bin/python\n# vim: set fileencoding=cp1251 :\n", "cp1251", "привет"],
  ["# coding=shift_jis\n", "shift_jis", "こんにちは"],
  ["# coding: mac_roman\n", "macintosh", "été"],
  ["# -*- coding: iso-8859-15-unix -*-\n", "iso-8859-15", "5 €"],
  // Declarations that an editor has made untrue.
  ["# coding: latin-1\n", "utf-8", "été"],
  ["# coding: utf-8\n", "windows-1252", "été"],
  // One that comes too late to count.
  ["x = 1\n# coding: koi8-r\n", "windows-1252", "été"],
])("%j in %s", (declaration, encoding, word) => {
  const text = `${declaration}print("${word}")\n`;
  expect(python(iconv.encode(text, encoding))).toBe(text);
});

test("an unknown encoding is named, with its line", () => {
  const bytes = Buffer.from("#!/bin/python\n# coding: klingon\n'\xe9'", "latin1");
  expect(() => python(bytes)).toThrow('a.py:2: unknown encoding "klingon"');
});

test("any bytes give a text without carriage returns", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    expect(decode("a.py", Buffer.from(bytes), { warn: () => {} })).not.toContain("\r");
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a stray byte leaves the rest of a UTF-8 file as it is", () => {
  const bytes = Buffer.concat([Buffer.from("# été 日本\n"), Buffer.from("# d\xe9j\xe0", "latin1")]);
  expect(python(bytes)).toBe("# été 日本\n# déjà");
});

test.each([
  ["cp1250", "Wpisz długość boku, a program wyświetli pole i obwód kwadratu"],
  ["cp1250", "Zadejte celé číslo a program vypíše součet všech jeho dělitelů"],
  ["iso-8859-2", "Wpisz liczbę całkowitą, którą chcesz rozłożyć na czynniki"],
  ["cp1251", "Привет"],
  ["koi8-r", "Введите целое число"],
  ["cp866", "Введите целое число"],
  ["cp1253", "Δώσε έναν ακέραιο αριθμό"],
  ["cp1254", "Bir sayı girin, program çift olup olmadığını söylesin"],
  ["cp1255", "הקלידו מספר שלם ולחצו על המקש"],
  ["cp1257", "Įveskite skaičių, kurį norite išskaidyti"],
  ["macintosh", "Entrez un nombre à deviner, puis répétez jusqu’à la réussite"],
  ["macintosh", "Gib die Größe der Fläche für den Würfel ein"],
  ["gbk", "请输入数字"],
  ["big5", "請輸入一個整數"],
  ["shift_jis", "こんにちは、世界"],
  ["euc-jp", "整数を入力してください"],
  ["euc-kr", "안녕하세요"],
])("undeclared %s is detected in %s", (encoding, words) => {
  const text = `limit = 10\nanswer = input("${words}")\n`;
  expect(python(iconv.encode(text, encoding))).toBe(text);
});

test.each([
  "été à la plage",
  "ÉTÉ",
  "È vero",
  "¿Qué año?",
  "AÇÃO",
  "áéíóúÁÉÍÓÚ",
  "aeiouyàâéèêëîïôùû",
  "£5, 20°C, 3 × ½ m²",
  "§ 3",
  "it’s “fine”—really…",
])("a short Western text stays so: %s", (words) => {
  const text = `print("${words}")`;
  expect(python(iconv.encode(text, "windows-1252"))).toBe(text);
});

test.each([
  ["cp1250", "číslo"],
  ["cp1250", "podać"],
  ["cp1254", "değil"],
])("one word of %s that could be Western is never misread in silence: %s", (encoding, word) => {
  const problems: Problem[] = [];
  const text = decode("a.py", iconv.encode(word, encoding), { warn: (it) => problems.push(it) });
  expect(text === word || problems.length === 1).toBe(true);
});

test("a doubtful guess is told with its line, and refused where nobody can be warned", () => {
  const bytes = iconv.encode('x = 1\nprint("boş")', "cp1254");
  const problems: Problem[] = [];
  decode("a.py", bytes, { warn: (problem) => problems.push(problem) });
  expect(problems).toMatchObject([{ file: "a.py", line: 2, hint: "Save the file as UTF-8." }]);
  expect(() => python(bytes)).toThrow(/^a\.py:2: .* may be garbled/);
});
