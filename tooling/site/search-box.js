/* global document */

const input = document.querySelector("#tsd-search-input");

// TypeDoc's search splits "p-limit" into two words, and then finds every name that ends in "p". It
// does not split at a non-breaking hyphen, which looks the same. search.ts indexes words with that one.
input.addEventListener("input", () => {
  for (const { index } of input.value.matchAll(/(?<=\w)-(?=\w)/g)) {
    const { selectionStart, selectionEnd } = input;
    input.setRangeText("\u2011", index, index + 1);
    input.setSelectionRange(selectionStart, selectionEnd);
  }
});

// A result opens a long page at its top. A text fragment makes the browser scroll to the words.
document.querySelector("#tsd-search-results").addEventListener("click", ({ target }) => {
  const link = target.closest("a");
  if (!link || link.hash) return;
  const words = input.value.trim().split("\u2011").map(encodeURIComponent).join("%2D");
  link.hash = `:~:text=${words}`;
});
