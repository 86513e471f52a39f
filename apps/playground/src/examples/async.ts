import { DuplicateFilter, RateLimiter } from "@isobase/async";

const limiter = new RateLimiter(2, 5000); // Allows 2 calls in any 5 seconds.
console.log(limiter.filter(["a", "b", "c"]).join()); // a,b

const duplicates = new DuplicateFilter(100_000);
console.log(duplicates.filter("reader", ["a", "a", "b"]).join()); // a,b
duplicates.dispose();
