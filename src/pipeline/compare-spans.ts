export interface Lines {
  readonly start: number;
  readonly end: number;
}

/** Whether the subject's span `x` and the object's span `y` stand in a relation. */
export type SpanTest = (x: Lines, y: Lines) => boolean;

type Endpoint = "x start" | "x end" | "y start" | "y end";

/** The test that a key such as `x≤y<y=x` spells. A letter is first a start, then an end. */
export function spanTest(key: string): SpanTest {
  const [a, b, c, d] = [endpoint(key, 0), endpoint(key, 2), endpoint(key, 4), endpoint(key, 6)];
  const [ab, bc, cd] = [gap(key[1]), gap(key[3]), gap(key[5])];
  return (x, y) => {
    const second = lineOf(b, x, y);
    const third = lineOf(c, x, y);
    return (
      fits(third - second, bc) &&
      fits(second - lineOf(a, x, y), ab) &&
      fits(lineOf(d, x, y) - third, cd)
    );
  };
}

function endpoint(key: string, position: number): Endpoint {
  if (key[position] === "x") return key.indexOf("x") === position ? "x start" : "x end";
  return key.indexOf("y") === position ? "y start" : "y end";
}

function lineOf(endpoint: Endpoint, x: Lines, y: Lines): number {
  switch (endpoint) {
    case "x start":
      return x.start;
    case "x end":
      return x.end;
    case "y start":
      return y.start;
    case "y end":
      return y.end;
  }
}

/** How many lines a sign allows from one endpoint to the next. */
interface Gap {
  readonly least: number;
  readonly most: number;
}

function gap(sign: string | undefined): Gap {
  return { least: sign === "<" ? 1 : 0, most: sign === "=" ? 0 : Infinity };
}

function fits(lines: number, { least, most }: Gap): boolean {
  return lines >= least && lines <= most;
}
