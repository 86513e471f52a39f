import { isOfBuiltInClass, withContext } from "../errors";
import { type Ancestors, enter } from "./ancestors";
import { Branch, type Key } from "./branch";
import { type DepthOptions, depthLimit, tooDeep } from "./max-depth";
import { AT_VALUE, type Stop } from "./scan";

export interface Visitor {
  /**
   * Returns the value's replacement, the value itself, or a {@link Branch} to visit its members.
   */
  visit(value: unknown, key: Key): unknown;
  /**
   * Finds the first place in `value` that needs a visit, or returns `undefined` if there is none.
   * If this method is missing, every value is visited.
   */
  scan?(value: unknown, depth: number, ancestors: Ancestors): Stop | undefined;
}

export interface WalkOptions extends DepthOptions {
  /**
   * True if `JSON.parse` has just created the tree, so it has no cycle and can be changed in place.
   */
  isFresh?: boolean | undefined;
}

function formatPath(keys: Key[]): string {
  const isName = (key: Key): boolean => /^[a-z]\w*$/i.test(String(key));
  return `$${keys.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("")}`;
}

/**
 * A depth-first traversal that replaces values in a tree, and copies only the containers in which
 * something changes. For example, encoding `{ a: [1, 2], b: [bytes] }` copies the root and `b`, and
 * the result shares `a` with the input.
 *
 * It tracks the current path for error messages, and throws on a cycle or too much nesting. It
 * keeps its own stack of branches instead of recursing, so deep nesting cannot overflow the call
 * stack.
 */
export class Walk {
  private readonly branches: Branch[] = [];
  private readonly ancestors: Ancestors;

  constructor(
    private readonly visitor: Visitor,
    private readonly options: WalkOptions = {},
  ) {
    this.ancestors = options.isFresh ? undefined : [];
  }

  /**
   * Returns the replacement of `root`. `firstStop` is the result of a scan of `root`. The values
   * before that stop need no change, so they are skipped.
   *
   * In each round of the loop, `outcome` is either a new Branch, which is entered, or the
   * replacement for the current member of the innermost branch. Then the next member is visited. If
   * none is left, the branch is finished, and its replacement becomes the outcome for its parent.
   */
  run(root: unknown, firstStop: Stop = AT_VALUE): unknown {
    let value = root;
    let stop: Stop | undefined = firstStop;
    let outcome = this.visitor.visit(root, "");
    for (;;) {
      const branch = outcome instanceof Branch ? outcome : this.branches[this.branches.length - 1];
      if (!branch) return outcome;
      if (branch === outcome) {
        this.enter(branch);
        stop = this.firstStop(branch, branch.contents === value ? stop : undefined);
      } else {
        branch.replaceMember(outcome, this.options.isFresh ?? false);
        stop = this.nextStop(branch);
      }
      value = branch.member;
      outcome = stop ? this.visitor.visit(value, branch.key) : this.branches.pop()!.replacement();
    }
  }

  /** Returns the keys that lead from the root to the current value. */
  path(): Key[] {
    return this.branches.map(({ key }) => key);
  }

  /**
   * Returns a copy of `error` with the current path in its message. An error of any class other
   * than the built-in ones is returned unchanged, so that the user's `instanceof` checks still
   * work.
   */
  locate(error: unknown): unknown {
    return isOfBuiltInClass(error) ? withContext(error, `, at ${formatPath(this.path())}`) : error;
  }

  /**
   * Moves to the first member of a new branch that needs a visit. If a scan has already found that
   * member, it jumps there instead of scanning again.
   */
  private firstStop(branch: Branch, scanned: Stop | undefined): Stop | undefined {
    return scanned?.inner && branch.skipTo(scanned.key) ? scanned.inner : this.nextStop(branch);
  }

  /** Moves on to the next member that needs a visit, if there is one. */
  private nextStop(branch: Branch): Stop | undefined {
    const { visitor, ancestors } = this;
    const depth = this.branches.length;
    while (branch.next()) {
      const stop = visitor.scan ? visitor.scan(branch.member, depth, ancestors) : AT_VALUE;
      if (stop) return stop;
    }
    return undefined;
  }

  private enter(branch: Branch): void {
    const { maxDepth } = this.options;
    const depth = this.branches.length;
    if (!enter(this.ancestors, branch.owner, depth)) {
      throw new TypeError(`Cannot write a circular structure, at ${formatPath(this.path())}`);
    }
    // The message shows only the first key, because the whole path would be too long to read.
    if (depth >= depthLimit(maxDepth)) throw tooDeep(maxDepth, formatPath(this.path().slice(0, 1)));
    this.branches.push(branch);
  }
}
