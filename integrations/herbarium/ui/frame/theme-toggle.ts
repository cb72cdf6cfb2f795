import { strings } from "../../site/runtime.ts";

const STORAGE_KEY = "herbarium:theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

class ThemeToggle extends HTMLElement {
  connectedCallback(): void {
    const button = this.querySelector("button");
    if (!button) return;
    const reflect = (): void => button.setAttribute("aria-pressed", String(isDark()));
    button.title = strings.common.darkTheme;
    button.addEventListener("click", () => {
      choose(!isDark());
      reflect();
    });
    systemIsDark.addEventListener("change", reflect);
    reflect();
  }
}

function isDark(): boolean {
  const { theme } = document.documentElement.dataset;
  return theme ? theme === "dark" : systemIsDark.matches;
}

/** Choosing what the system has is a way back to following the system. */
function choose(dark: boolean): void {
  const chosen = dark ? "dark" : "light";
  const theme = dark === systemIsDark.matches ? "" : chosen;
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Where storage is refused, the choice lasts for this page.
  }
}

customElements.define("hb-theme-toggle", ThemeToggle);
