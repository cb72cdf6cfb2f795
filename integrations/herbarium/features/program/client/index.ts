import "./copy-button.ts";
import "./embed.ts";
import { ProgramView } from "./program-view.ts";

customElements.define("hb-program", ProgramView);
