const MARKER = /#\s*(?:paroxython|herbarium)\s*:/i;

/** Where the hint starts in a comment, which may say something else first. -1 if it has none. */
export function hintStart(comment: string): number {
  return comment.search(MARKER);
}

/** What follows `# paroxython:` or `# herbarium:`, whatever their case and spacing. */
export function hintText(comment: string): string | undefined {
  const marker = MARKER.exec(comment);
  return marker ? comment.slice(marker.index + marker[0].length).trim() : undefined;
}
