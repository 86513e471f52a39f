/** A model class, or Date, Map or Set. */
export type FieldType = new (...args: never[]) => object;

/** A string, so that the ESM and CommonJS copies agree on it. */
export const FIELD_TYPES = "isobase.fieldTypes";

/** Where a nested model keeps what was stored for it that its class has no field for. */
export const UNKNOWN_FIELDS = "isobase.unknownFields";

export interface FieldRegistry {
  saveableProperties?: string[];
  [UNKNOWN_FIELDS]?: Record<string, unknown>;
  [FIELD_TYPES]?: Record<string, (() => FieldType) | undefined>;
}

// These two are aliases, which a project's emitted declarations can spell out.
type StandardContext = {
  readonly name: string | symbol;
  readonly private: boolean;
  readonly static: boolean;
  addInitializer(initializer: (this: object) => void): void;
};

/** Works as a standard decorator and as a legacy one, on fields and on accessors. */
export type FoldDecorator = {
  (target: unknown, context: StandardContext): void;
  (prototype: object, name: string, descriptor?: unknown): void;
};

export type Model = FieldRegistry & Record<string, unknown>;

export function isModel(value: unknown): value is Model {
  return typeof (value as Partial<Model> | null)?.foldToObject === "function";
}

/** Sets one of the registry's members, out of sight of `Object.keys` and JSON. */
export function defineHidden(
  holder: FieldRegistry,
  key: keyof FieldRegistry,
  value: unknown,
): void {
  Object.defineProperty(holder, key, { value, configurable: true, writable: true });
}

/** `holder` is an instance or a prototype. It gets lists of its own, so that base classes keep theirs. */
function register(holder: FieldRegistry, name: string, type: (() => FieldType) | undefined): void {
  defineHidden(holder, "saveableProperties", [
    ...new Set([...(holder.saveableProperties ?? []), name]),
  ]);
  if (type) defineHidden(holder, FIELD_TYPES, { ...holder[FIELD_TYPES], [name]: type });
}

/**
 * Marks a field as one to keep. `type` gives the class of a nested model, or of the members of an
 * array, Set or Map. Without it, they come back as plain objects, unless the field's default value is
 * a model that has every stored field.
 */
export function foldDec(type?: () => FieldType): FoldDecorator {
  return (target: unknown, context: StandardContext | string) => {
    if (typeof context === "string") return register(target as object, context, type);
    const { name } = context;
    if (typeof name !== "string" || context.private || context.static) {
      throw new TypeError(
        `Cannot fold ${String(name)}: it must be a public instance field with a string name`,
      );
    }
    context.addInitializer(function () {
      register(this, name, type);
    });
  };
}
