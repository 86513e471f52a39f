// The side bar lists the people and the attachments. On a narrow screen it is folded away, behind a
// button that counts them.

import { byId, count, tag } from "./dom";
import type { Note } from "./note";

function showPeople({ presence }: Note): void {
  const show = (): void => {
    const guests = presence.guests.map(({ name, colour }) =>
      tag("li", { className: `colour-${colour}` }, name),
    );
    byId("people").replaceChildren(tag("li", {}, "You"), ...guests);
  };
  presence.on("change", show);
  show();
}

function setUpToggle({ presence, attachments }: Note): void {
  const toggle = byId("side-bar-toggle");
  const showCounts = (): void => {
    const { length } = presence.guests;
    const people = length === 0 ? "Only you" : `${length + 1} people`;
    toggle.textContent = `${people} · ${count(attachments.count, "attachment")}`;
  };
  presence.on("change", showCounts);
  attachments.on("change", showCounts);
  showCounts();
  toggle.onclick = () => {
    toggle.ariaExpanded = String(byId("side-bar").classList.toggle("unfolded"));
  };
}

export function showSideBar(note: Note): void {
  showPeople(note);
  setUpToggle(note);
}
