// The Find and Replace panel, whose markup is in index.html. CodeMirror's own panel always treats a
// backslash as an escape, and misses text that is pasted without a key press.

import { historyKeymap } from "@codemirror/commands";
import {
  closeSearchPanel,
  findNext,
  findPrevious,
  getSearchQuery,
  replaceAll,
  replaceNext,
  SearchQuery,
  setSearchQuery,
} from "@codemirror/search";
import type { EditorState } from "@codemirror/state";
import {
  type Command,
  type EditorView,
  keymap,
  type Panel,
  runScopeHandlers,
  type ViewUpdate,
} from "@codemirror/view";
import { debounce } from "@isobase/async";
import { byId } from "./dom";

/** Finding that there is no match means reading the whole note, so it waits for a pause in typing. */
const PAUSE_MS = 200;

const UNDO_SCOPE = "undo-replacement";

/** The editor's undo and redo keys, for use while the focus is in the panel. */
export const panelUndoKeys = keymap.of(historyKeymap.map((key) => ({ ...key, scope: UNDO_SCOPE })));

interface Controls extends HTMLFormControlsCollection {
  search: HTMLTextAreaElement;
  replace: HTMLTextAreaElement;
  caseSensitive: HTMLInputElement;
  wholeWord: HTMLInputElement;
  regexp: HTMLInputElement;
  previous: HTMLButtonElement;
  next: HTMLButtonElement;
  replaceNext: HTMLButtonElement;
  replaceAll: HTMLButtonElement;
  close: HTMLButtonElement;
  problem: HTMLOutputElement;
}

function queryIn({ search, replace, caseSensitive, wholeWord, regexp }: Controls): SearchQuery {
  return new SearchQuery({
    search: search.value,
    replace: replace.value,
    caseSensitive: caseSensitive.checked,
    wholeWord: wholeWord.checked,
    regexp: regexp.checked,
    literal: !regexp.checked,
  });
}

function showQuery(controls: Controls, query: SearchQuery): void {
  if (query.eq(queryIn(controls))) return;
  controls.search.value = query.search;
  controls.replace.value = query.replace;
  controls.caseSensitive.checked = query.caseSensitive;
  controls.wholeWord.checked = query.wholeWord;
  controls.regexp.checked = query.regexp;
}

function problemWithSearch(state: EditorState): string {
  const query = getSearchQuery(state);
  if (!query.search) return "";
  if (!query.valid) return "Invalid regular expression";
  return query.getCursor(state).next().done ? "No matches" : "";
}

export class SearchPanel implements Panel {
  readonly top = true;
  readonly dom: HTMLFormElement;
  readonly #view: EditorView;
  readonly #controls: Controls;
  /** After a replacement, the undo keys apply to the note. After typing, they apply to the field. */
  #undoesInNote = false;

  readonly #showProblem = debounce(() => {
    const { problem } = this.#controls;
    const text = problemWithSearch(this.#view.state);
    // A screen reader announces every assignment, even if the words are the same.
    if (problem.value !== text) problem.value = text;
  }, PAUSE_MS);

  constructor(view: EditorView) {
    const { content } = byId("search-panel") as HTMLTemplateElement;
    this.dom = document.importNode(content, true).querySelector("form")!;
    this.#view = view;
    this.#controls = this.dom.elements as Controls;

    this.dom.oninput = () => this.#onInput();
    this.dom.onkeydown = (event) => this.#onKey(event);
    this.#controls.previous.onclick = () => this.#run(findPrevious);
    this.#controls.next.onclick = () => this.#run(findNext);
    this.#controls.replaceNext.onclick = () => this.#run(replaceNext);
    this.#controls.replaceAll.onclick = () => this.#run(replaceAll);
    this.#controls.close.onclick = () => closeSearchPanel(view);
  }

  mount(): void {
    showQuery(this.#controls, getSearchQuery(this.#view.state));
    this.#showProblem();
    this.#controls.search.focus();
    this.#controls.search.select();
  }

  update({ state, startState, docChanged, transactions }: ViewUpdate): void {
    const query = getSearchQuery(state);
    if (!docChanged && query === getSearchQuery(startState)) return;
    this.#undoesInNote ||= transactions.some((each) => each.isUserEvent("input.replace"));
    showQuery(this.#controls, query);
    this.#showProblem();
  }

  destroy(): void {
    this.#showProblem.cancel();
  }

  #onInput(): void {
    this.#undoesInNote = false;
    this.#view.dispatch({ effects: setSearchQuery.of(queryIn(this.#controls)) });
  }

  #onKey(event: KeyboardEvent): void {
    const { search, replace } = this.#controls;
    const isEnter = event.key === "Enter" && !event.isComposing;
    if (isEnter && event.target === search) {
      event.preventDefault();
      this.#run(event.shiftKey ? findPrevious : findNext);
    } else if (isEnter && event.target === replace) {
      event.preventDefault();
      this.#run(replaceNext);
    } else if (this.#undoesInNote && runScopeHandlers(this.#view, event, UNDO_SCOPE)) {
      event.preventDefault();
    }
  }

  /** Given an invalid query, a command would overwrite the fields with the note's selected text. */
  #run(command: Command): void {
    if (getSearchQuery(this.#view.state).valid) command(this.#view);
  }
}
