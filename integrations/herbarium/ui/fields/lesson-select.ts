/** Connects a `LessonSelect.astro`, if the page has one. The result shows a number of lessons. */
export function connectLessons(
  host: HTMLElement,
  choose: (after: number) => void,
): (after: number) => void {
  const select = host.querySelector<HTMLSelectElement>("select[data-lessons]");
  select?.addEventListener("change", () => choose(Number(select.value)));
  return (after) => {
    if (!select) return;
    select.value = String(after);
    // The syllabus may have become shorter since the number was stored.
    if (select.selectedIndex < 0) select.selectedIndex = select.length - 1;
  };
}
