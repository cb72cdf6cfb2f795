/**
 * Redraws part of the page without losing the keyboard's place. The focus goes to the control
 * whose `data-key` is `wanted`, or else to the one that takes the place of the focused one.
 */
export function keepingFocus(root: HTMLElement, redraw: () => void, wanted?: string): void {
  const focused = document.activeElement;
  const isInside = focused instanceof HTMLElement && root.contains(focused);
  const key = wanted ?? (isInside ? focused.dataset.key : undefined);
  redraw();
  if (key !== undefined) root.querySelector<HTMLElement>(`[data-key="${key}"]`)?.focus();
}
