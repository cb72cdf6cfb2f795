/** What an explanation may name, in words that are translated too. */
export const TERMS = {
  quoted: '"{text}"',
  aString: "a string",
  anFString: "an f-string",
  aLiteral: "a literal",
  aCall: "a function call",
  aComparison: "a comparison",
  aTuple: "a tuple",
  aList: "a list",
  anExpression: "an expression",
  aStarredExpression: "a starred expression",
  anAnnotation: "an annotation",
  theParameter: "the parameter",
  theTypeParameter: "the type parameter",
  theKeywordArgument: "the keyword argument",
  theCapturedName: "the captured name",
  theKey: "the key",
  theAttribute: "the attribute",
};

export type TermKey = keyof typeof TERMS;
