// A team can release the packages under its own npm scope, such as `@acme`. Only package names change.
// Stored formats and global symbols spell "isobase" without `@` and `/`, so they are never renamed.

export const DEFAULT_SCOPE = "@isobase";

export function isScope(text: string): boolean {
  return /^@[a-z0-9][a-z0-9._-]*$/.test(text);
}

/** Returns the root package's name. Under a team's scope it is scoped too, as in `@acme/isobase`. */
export function rootNameIn(scope: string): string {
  return scope === DEFAULT_SCOPE ? "isobase" : `${scope}/isobase`;
}

/** Returns the name that `npm pack` gives a package's tarball, without the version. */
export function tarballStemOf(packageName: string): string {
  return packageName.replace("@", "").replace("/", "-");
}

/** Renames the packages in code, declarations, source maps or a manifest. */
export function renameInCode(text: string, scope: string): string {
  return text.replaceAll(`${DEFAULT_SCOPE}/`, `${scope}/`);
}

/** Renames the packages in a page of the manual, which also names tarballs and the root package. */
export function renameInManual(text: string, scope: string): string {
  const rootName = rootNameIn(scope);
  return renameInCode(text, scope)
    .replace(/(?<=["`])isobase\//g, `${rootName}/`)
    .replace(/\bisobase-(?:([a-z{,}-]+)-)?(?=\d+\.\d+\.\d+\.tgz)/g, (_, name?: string) => {
      return `${tarballStemOf(name ? `${scope}/${name}` : rootName)}-`;
    });
}
