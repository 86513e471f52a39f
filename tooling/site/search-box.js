// TypeDoc's search splits "p-limit" into two words, and then finds every name that ends in "p". It
// does not split at a non-breaking hyphen, which looks the same. search.ts indexes words with that one.

/* global document */

document.querySelector("#tsd-search-input").addEventListener("input", ({ target: input }) => {
  for (const { index } of input.value.matchAll(/(?<=\w)-(?=\w)/g)) {
    const { selectionStart, selectionEnd } = input;
    input.setRangeText("\u2011", index, index + 1);
    input.setSelectionRange(selectionStart, selectionEnd);
  }
});
