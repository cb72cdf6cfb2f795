import { writeCompactly, writePipeline } from "../../../../../src/pipeline/write.ts";
import {
  decodeFragment,
  encodeState,
  type ExplorerState,
  START,
} from "../../../site/links/explorer-state.ts";
import { urls } from "../../../site/runtime.ts";
import { writeFragment } from "../../../ui/history.ts";
import { expand, readDraft, shorten } from "./draft.ts";

/** Several catalogues may share an origin, as all of one teacher's do on GitHub Pages. */
const STORAGE_KEY = `herbarium:explorer:${urls.file("")}`;

/**
 * The state that the address asks for. An address that names none, such as that of a skip link,
 * leaves the visitor's own: `current`, or else the one of their last visit.
 */
export function readAddress(current?: ExplorerState): { state: ExplorerState; isKnown: boolean } {
  const request = decodeFragment(location.hash);
  if (request.kind === "state") return { state: expanded(request.state), isKnown: true };
  const own = current ?? expanded(recall());
  const state = request.kind === "add" ? withCommands(own, request.commands) : own;
  return { state, isKnown: request.kind !== "unknown version" };
}

export function writeAddress(state: ExplorerState, history: "push" | "replace"): void {
  writeFragment(encodeState({ ...state, pipeline: shorten(state.pipeline) }), history);
}

/** Keeps a state for the next visit, and for the links that add a command to it. */
export function remember(state: ExplorerState): void {
  try {
    localStorage.setItem(STORAGE_KEY, encodeState(state));
  } catch {
    // Storage is refused or full. The address still holds everything.
  }
}

function recall(): ExplorerState {
  try {
    const request = decodeFragment(localStorage.getItem(STORAGE_KEY) ?? "");
    return request.kind === "state" ? request.state : START;
  } catch {
    return START;
  }
}

function expanded(state: ExplorerState): ExplorerState {
  return { ...state, pipeline: expand(state.pipeline) };
}

function withCommands(state: ExplorerState, commands: string): ExplorerState {
  const own = readDraft(state.pipeline).pipeline ?? [];
  const present = new Set(own.map((command) => writeCompactly([command])));
  const asked = readDraft(commands).pipeline ?? [];
  const added = asked.filter((command) => !present.has(writeCompactly([command])));
  return added.length > 0 ? { ...state, pipeline: writePipeline([...own, ...added]) } : state;
}
