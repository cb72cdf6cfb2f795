/** The commands and environments of LaTeX and of its usual packages, by what they do to text. */

/** A table from its values, each with the names that have it. */
function byName(lists: Record<string, string>): ReadonlyMap<string, string> {
  const pairs = Object.entries(lists);
  return new Map(pairs.flatMap(([value, names]) => names.split(" ").map((name) => [name, value])));
}

/** The tag of what they do to their argument. */
export const STYLES = byName({
  em: "emph textit textsl",
  strong: "textbf alert",
  u: "underline uline",
  sub: "textsubscript",
  sup: "textsuperscript up",
  code: "texttt code lstinline pyth py pyv python pythoninline verb path",
});

/** The same for the rest of their group. */
export const DECLARATIONS = byName({
  em: "em it itshape sl",
  strong: "bf bfseries",
  code: "tt ttfamily",
});

/** The depth of their heading. The title of the document has the first. */
export const HEADINGS = byName({
  1: "chapter",
  2: "section frametitle",
  3: "subsection",
  4: "subsubsection",
  5: "paragraph subparagraph",
});

/** The signature of those of their arguments that are no text to show. */
export const UNSEEN_ARGUMENTS = byName({
  m: "label index vspace hspace pagestyle thispagestyle phantom hphantom vphantom author date usemintedstyle bibliographystyle bibliography pagenumbering selectlanguage cline fontfamily linespread enlargethispage graphicspath hypersetup geometry tikzset includecomment fillwithlines fillwithdottedlines makeemptybox nocite markright scalebox rotatebox foreignlanguage hypertarget hyperlink mintinline lstset lstdefinestyle xsimsetup SetupExSheets thanks",
  om: "color textcolor colorbox cellcolor rowcolor usepackage todo marginpar marginnote lhead chead rhead lfoot cfoot rfoot fancyhead fancyfoot parbox setminted",
  mm: "setlength addtolength multicolumn multirow resizebox fontsize markboth fcolorbox",
  mmm: "addcontentsline definecolor header footer firstpageheader runningheader",
  omm: "rule",
  moo: "raisebox",
  oo: "makebox framebox fillin",
  o: "answerline pagebreak hyperref",
});

/** The same for environments. */
export const UNSEEN_PARAMETERS = byName({
  m: "multicols spacing otherlanguage adjustbox thebibliography",
  om: "tabular longtable tabu column subfigure",
  mm: "tabularx tabulary tabular* list adjustwidth",
  ooom: "minipage",
  omom: "wrapfigure",
});

export const SYMBOLS = byName({
  "…": "ldots dots textellipsis",
  "⋮": "vdots",
  "\\": "textbackslash backslash",
  "~": "textasciitilde",
  "^": "textasciicircum",
  _: "textunderscore",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
  "'": "textquotesingle",
  '"': "textquotedbl dq",
  "€": "euro texteuro EUR",
  "£": "pounds",
  "°": "degree textdegree degres",
  "§": "S",
  "©": "copyright",
  "×": "times texttimes",
  "–": "textendash",
  "—": "textemdash",
  "•": "textbullet",
  "« ": "og guillemotleft",
  " »": "fg guillemotright",
  "„": "glqq",
  "“": "grqq",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  Œ: "OE",
  ø: "o",
  Ø: "O",
  å: "aa",
  Å: "AA",
  ł: "l",
  Ł: "L",
  i: "i",
  LaTeX: "LaTeX",
  TeX: "TeX",
  " ": "quad qquad hfill space enspace , ; : xspace",
  "": "- / @ ! protect",
});

/** The mark that each puts on a letter. */
export const ACCENTS = byName({
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0327": "c",
  "\u0328": "k",
});

export const LIGATURES = byName({
  "—": "---",
  "–": "--",
  "“": "``",
  "”": "''",
  "‘": "`",
  "\u00a0": "~",
});

export const ENDS_PARAGRAPH =
  /^(par|newpage|clearpage|(big|med|small)skip|hrule|centerline|caption)$/;
export const ITEM =
  /^(item|part|subpart|subsubpart|task|choice|CorrectChoice|correctchoice|(sub)*Question)$/;
export const BULLETS = /^(itemize|description|compactitem|list|(onepar)?checkboxes)\*?$/;
export const NUMBERS = /^(enumerate|compactenum|inparaenum|(sub)*parts|tasks|(onepar)?choices)\*?$/;
export const TABLE = /^(tabular[xy*]?|longtable|tabu)$/;
export const FORMULA =
  /^(equation|displaymath|align|flalign|alignat|eqnarray|gather|multline|math)\*?$/;
export const DRAWING =
  /^(tikzpicture|picture|pspicture|forest|circuitikz|comment|filecontents)\*?$/;
export const CALLOUT =
  /^(framed|shaded|mdframed|tcolorbox|block|alertblock|exampleblock|note|remark|example|definition|theorem|warning)$/;
export const LISTING_FILE =
  /^(lstinputlisting|inputminted|verbatiminput|VerbatimInput|inputpython|pythonexternal)$/;
