import { isOfBuiltInClass, withContext } from "../errors";
import { type Ancestors, enter } from "./ancestors";
import { Branch, type Key } from "./branch";
import { type DepthOptions, depthLimit, tooDeep } from "./max-depth";
import { AT_VALUE, type Stop } from "./scan";

export interface Visitor {
  /** A value's replacement, or the value itself, or a {@link Branch} to have its members visited. */
  visit(value: unknown, key: Key): unknown;
  /** Where the first thing in `value` is that needs a visit. Without it, everything gets one. */
  scan?(value: unknown, depth: number, ancestors: Ancestors): Stop | undefined;
}

export interface WalkOptions extends DepthOptions {
  /** Whether the tree is straight from `JSON.parse`, and so has no cycle, and is ours to change. */
  isFresh?: boolean | undefined;
}

function formatPath(keys: Key[]): string {
  const isName = (key: Key): boolean => /^[a-z]\w*$/i.test(String(key));
  return `$${keys.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("")}`;
}

/**
 * One pass over a tree, which copies only the containers in which something changes. It knows where
 * it is, and refuses a cycle or too much depth. It is a loop, so depth takes none of the call stack.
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

  /** The replacement of `root`. What a scan has passed, before `firstStop`, is not looked at again. */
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

  /** The keys that lead to the value being visited or finished. */
  path(): Key[] {
    return this.branches.map(({ key }) => key);
  }

  /** `error`, with that path. One of a user's own class stays as it is. */
  locate(error: unknown): unknown {
    return isOfBuiltInClass(error) ? withContext(error, `, at ${formatPath(this.path())}`) : error;
  }

  /** Goes straight to the member at which a scan of the same contents stopped, if one did. */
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
    // The first key says where the nesting is. The whole path would be too long to read.
    if (depth >= depthLimit(maxDepth)) throw tooDeep(maxDepth, formatPath(this.path().slice(0, 1)));
    this.branches.push(branch);
  }
}
