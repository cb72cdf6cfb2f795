export async function fetchText(url: string): Promise<string> {
  // These names outlive a build, so a cached copy is checked with the server before use.
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response.text();
}
