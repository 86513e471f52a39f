// Tests our patch to Fluid's merge tree, with no server or browser. Without the patch, most of these fail.

import { Client, TextSegment } from "@fluidframework/merge-tree/internal";
import { createChildLogger } from "@fluidframework/telemetry-utils/internal";
import { expect, test } from "vitest";
import { seededRandom } from "#testing/random";

class Page {
  tree = new Client((text) => TextSegment.fromJSONObject(text), createChildLogger());
  /** How much of the log it has seen. */
  seen = 0;
  /** Its edits that it has not seen in the log. The last `unsent` have not reached the server. */
  pending = [];
  unsent = 0;

  constructor(log, id) {
    Object.assign(this, { log, id });
    this.tree.startOrUpdateCollaboration(id);
  }

  get text() {
    let text = "";
    this.tree.walkSegments((segment) => Boolean((text += segment.text)));
    return text;
  }

  edit(start, end, text) {
    if (end > start) this.submit(this.tree.removeRangeLocal(start, end));
    if (text) this.submit(this.tree.insertSegmentLocal(start, TextSegment.make(text)));
  }

  submit(contents) {
    const segments = this.tree.peekPendingSegmentGroups(contents.ops?.length ?? 1);
    this.pending.push({ contents, segments, referenceSequenceNumber: this.seen });
    this.unsent++;
  }

  send(count) {
    for (; count > 0 && this.unsent > 0; count--) {
      const { contents, referenceSequenceNumber } = this.pending.at(-this.unsent--);
      const place = { sequenceNumber: this.log.length + 1, minimumSequenceNumber: 0 };
      this.log.push({ type: "op", clientId: this.id, contents, referenceSequenceNumber, ...place });
    }
  }

  receive(count) {
    for (const message of this.log.slice(this.seen, this.seen + count)) {
      const isOwn = message.clientId === this.id;
      if (isOwn) this.pending.shift();
      this.tree.applyMsg(message, isOwn);
      this.seen++;
    }
  }

  reconnect() {
    this.receive(Infinity);
    this.id += "'";
    this.tree.startOrUpdateCollaboration(this.id);
    this.unsent = 0;
    for (const { contents, segments } of this.pending.splice(0)) {
      const rebased = this.tree.regeneratePendingOp(contents, segments, false);
      if (rebased.ops?.length !== 0) this.submit(rebased);
    }
  }
}

test.each([0, 1, 2, 3])(
  "pages that lag and reconnect end with the same text as a new page (%d)",
  (batch) => {
    for (let seed = batch * 4; seed < (batch + 1) * 4; seed++) {
      const random = seededRandom(seed);
      const log = [];
      const pages = ["a", "b", "c"].map((id) => new Page(log, id));
      for (let step = 0; step < 200; step++) {
        const index = random(pages.length);
        const page = pages[index];
        const length = page.tree.getLength();
        const start = random(length + 1);
        page.edit(
          start,
          Math.min(start + random(6), length),
          `${step}${page.id[0]}`.slice(random(4)),
        );
        if (random(2) === 0) page.send(random(8));
        // The first page keeps up, and each of the others lags further.
        if (random(1 + index * 3) === 0) page.receive(random(20));
        if (random(12) === 0) page.reconnect();
      }
      for (const page of pages) page.send(Infinity);
      const all = [...pages, new Page(log, "new")];
      for (const page of all) page.receive(Infinity);
      expect(
        pages.map(({ text }) => text),
        `seed ${seed}`,
      ).toEqual(pages.map(() => all[3].text));
    }
  },
);
