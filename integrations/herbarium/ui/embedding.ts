/** Whether the address ends with `?embed`, as that of a frame in Moodle or Canvas does. */
export function isEmbedded(): boolean {
  return new URLSearchParams(location.search).has("embed");
}
