import { debounce, RateLimiter, retry, throttle, withTimeout } from "@isobase/async";

const sendCaret = throttle((position: number) => console.log(position), 100); // 1
sendCaret(1);
sendCaret(2);
sendCaret.dispose();

const save = debounce((text: string) => console.log(text), 1000, { maxWaitMs: 5000 }); // Hi
save("H");
save("Hi");
save.flush();

// The first two attempts never get an answer.
const connect = (attempt: number): Promise<string> =>
  new Promise((resolve) => attempt === 3 && resolve(`attempt ${attempt}`));
const connection = await retry((attempt) => withTimeout(connect(attempt), 10), { minDelayMs: 10 });
console.log(connection); // attempt 3

const limiter = new RateLimiter(2, 5000); // Allows 2 calls in any 5 seconds.
console.log(limiter.filter(["a", "b", "c"]).join()); // a,b
