import { at, isTruthy } from "@isobase/core";

const words = ["one", "", "two", "three"].filter(isTruthy);
console.log(at(words, [0, 1, -1]).join()); // one,two,three
