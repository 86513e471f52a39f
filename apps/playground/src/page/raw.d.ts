/** Vite imports a file's text, and does not run it, when the path ends in `?raw`. */
declare module "*?raw" {
  const text: string;
  export default text;
}
