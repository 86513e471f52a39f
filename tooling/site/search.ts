import {
  Comment,
  type DeclarationReflection,
  type DocumentReflection,
  type IndexEvent,
} from "typedoc";

type Result = DeclarationReflection | DocumentReflection;

function pageTextOf(result: Result): string {
  return Comment.combineDisplayParts(result.isDocument() ? result.content : result.readme);
}

function summaryOf(result: Result): string {
  const signatures = result.isDeclaration() ? result.getAllSignatures() : [];
  const parts = [result, ...signatures].flatMap(({ comment }) => comment?.summary ?? []);
  return Comment.combineDisplayParts(parts);
}

/** Returns the words that have a hyphen, spelt as search-box.js spells them in a query. */
function hyphenatedWordsIn(text: string): string {
  const words = text.split(/\s+/).filter((word) => /\w-\w/.test(word));
  return words.join(" ").replaceAll("-", "\u2011");
}

/**
 * Adds the manual to the search index. TypeDoc's own `searchInDocuments` leaves out the README on a
 * module's page.
 */
export function indexPages({ searchResults, searchFields, searchFieldWeights }: IndexEvent): void {
  searchFieldWeights.hyphenatedWords = 1;
  searchResults.forEach((result, index) => {
    const document = pageTextOf(result);
    const hyphenatedWords = hyphenatedWordsIn(`${result.name} ${summaryOf(result)} ${document}`);
    Object.assign(searchFields[index], { document, hyphenatedWords });
  });
}
