/** Guesses the code page of a text that is not in Unicode, and declares none. */
import type iconvLite from "iconv-lite";
import type * as jschardet from "jschardet";
import { createRequire } from "node:module";
import { countGarbles } from "./garble.ts";

export const WESTERN = "Windows-1252";

/** Those in which a course may have been saved. Each rarer one would only add wrong guesses. */
const CODE_PAGES = [
  ...["1250", "1251", "1252", "1253", "1254", "1255", "1256", "1257"].map((it) => `cp${it}`),
  ...["mac-roman", "iso8859-2", "koi8-r", "koi8-u", "cp866", "cp874"],
  ...["cp932", "euc-jp", "gb18030", "big5", "cp949"],
];

const SAMPLE_SIZE = 20_000;

/** Exercises list the accented vowels, which spell a word in other alphabets. */
const VOWEL_LIST =
  /(?<![\x80-\xff])(?=[\xc0-\xff]{4})(?:[à-æ]*ç?[è-ë]*[ì-ï]*ñ?[ò-ø]*[ù-ü]*ß?)(?:[À-Æ]*Ç?[È-Ë]*[Ì-Ï]*Ñ?[Ò-Ø]*[Ù-Ü]*ß?)(?![\x80-\xff])/g;

/** A sign between blanks, such as `×` or `§`, is a one-letter word in most other code pages. */
const LONE_BYTE = /(?<![A-Za-z\x80-\xff])[\x80-\xff](?![\x40-\x7e\x80-\xff])/g;

/** In Windows-1252, these more often stand for letters of another code page than for themselves. */
const RARELY_WESTERN = /[ÐðÞþÝýŠšŽžŸƒ]|œ(?![uiUI])|\p{L}—n?(?!\p{L})|\p{L}{2}³/u;

/** A word or two tell no language. These spellings are then as likely to be č, ć, ę, ń or ů. */
const FEW_BYTES = 6;
const ODD_IN_A_WORD =
  /(?<!\p{L})[èÈ]\p{L}|\p{L}{2}[æêûñ](?!\p{L})|(?<!o|[pg]i)ù|ñ[^\P{L}aeiouáéíóú]/u;

/** What is left of the score of a reading in which every accented word is garbled. */
const GARBLE_COST = 0.3;

/** By what ratio a score must lead to be trusted, and to overturn a reading that looks Western. */
const LEAD = { safe: 1.1, overturning: 1.3 };

/** Scores start near zero: this keeps a word or two from deciding. */
const MARGIN = 0.01;

const require = createRequire(import.meta.url);

/** Its tables take as long to load as a small folder takes to tag, and few files need them. */
export const iconv = (): typeof iconvLite => require("iconv-lite") as typeof iconvLite;
const detector = (): typeof jschardet => require("jschardet") as typeof jschardet;

interface Guess {
  readonly encoding: string;
  readonly isSure: boolean;
}

interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly score: number;
}

/** The code page whose reading is most like a language. Windows-1252 has the benefit of a doubt. */
export function guessCodePage(bytes: Buffer): Guess {
  const sample = sampleOf(bytes);
  const text = iconv().decode(sample, WESTERN);
  const looksWestern = countGarbles(text) === 0 && !RARELY_WESTERN.test(text);
  const guess = likeliest(sample, text, looksWestern);
  const isShort = sample.filter((byte) => byte >= 0x80).length <= FEW_BYTES;
  const isOdd = guess.encoding === WESTERN && (!looksWestern || ODD_IN_A_WORD.test(text));
  return isShort && isOdd ? { ...guess, isSure: false } : guess;
}

/** `text` is the sample as Windows-1252 reads it. */
function likeliest(sample: Buffer, text: string, looksWestern: boolean): Guess {
  const readings = rankReadings(sample).filter(
    (it) => !looksWestern || countGarbles(it.text) === 0,
  );
  const western = readings.find((it) => it.text === text)?.score ?? 0;
  const [rival, next] = readings.filter((it) => it.text !== text);
  if (!rival) return { encoding: WESTERN, isSure: looksWestern };

  const beats = (score: number, ratio: number): boolean => rival.score > ratio * score + MARGIN;
  if (looksWestern && !beats(western, LEAD.overturning)) {
    return { encoding: WESTERN, isSure: !beats(western, LEAD.safe) };
  }
  if (western >= rival.score) {
    const isCleaner = countGarbles(text) <= countGarbles(rival.text);
    return { encoding: WESTERN, isSure: isCleaner && western > LEAD.safe * rival.score };
  }
  const leadsNext = beats(next?.score ?? 0, 1);
  return { encoding: rival.encoding, isSure: leadsNext && beats(western, LEAD.safe) };
}

/** The distinct texts that the bytes may be, likeliest first. */
function rankReadings(sample: Buffer): Reading[] {
  const words = sample.toString("latin1").replace(LONE_BYTE, " ");
  const runs = words.match(/[\x80-\xff]+/g)?.length;
  if (runs === undefined) return [];
  return detector()
    .detectAll(words, { detectEncodings: CODE_PAGES, minimumThreshold: 0 })
    .flatMap(({ encoding, confidence }) => {
      if (encoding === null || !iconv().encodingExists(encoding)) return [];
      const text = iconv().decode(sample, encoding);
      return { encoding, text, score: confidence * GARBLE_COST ** (countGarbles(text) / runs) };
    })
    .sort((a, b) => b.score - a.score)
    .filter(({ text }, rank, all) => all.findIndex((it) => it.text === text) === rank);
}

/** Code would drown the few lines that tell. */
function sampleOf(bytes: Buffer): Buffer {
  const lines = bytes
    .toString("latin1")
    .replace(VOWEL_LIST, "")
    .split(/[\r\n]/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  return Buffer.from(telling.slice(0, SAMPLE_SIZE), "latin1");
}
