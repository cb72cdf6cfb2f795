import { CopyButton } from "./copy-button.ts";
import { ProgramView } from "./program-view.ts";

customElements.define("hb-copy", CopyButton);
customElements.define("hb-program", ProgramView);
