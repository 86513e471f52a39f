/** A model class, or Date, Map or Set. */
export type FieldType = new (...args: never[]) => object;

/**
 * The key of a model's declared field types. It is a string and not a symbol, so that the ESM and
 * CommonJS copies of this package use the same key.
 */
export const FIELD_TYPES = "isobase.fieldTypes";

/** The key under which a nested model keeps the stored fields that its class does not declare. */
export const UNKNOWN_FIELDS = "isobase.unknownFields";

export interface FieldRegistry {
  saveableProperties?: string[];
  [UNKNOWN_FIELDS]?: Record<string, unknown>;
  [FIELD_TYPES]?: Record<string, (() => FieldType) | undefined>;
}

// These two are type aliases and not interfaces, so that TypeScript can inline them in a user's
// declaration files.
type StandardContext = {
  readonly name: string | symbol;
  readonly private: boolean;
  readonly static: boolean;
  addInitializer(initializer: (this: object) => void): void;
};

/**
 * A decorator for fields and accessors. It works with standard decorators, and with TypeScript's
 * `experimentalDecorators`.
 */
export type FoldDecorator = {
  (target: unknown, context: StandardContext): void;
  (prototype: object, name: string, descriptor?: unknown): void;
};

export type Model = FieldRegistry & Record<string, unknown>;

export function isModel(value: unknown): value is Model {
  return typeof (value as Partial<Model> | null)?.foldToObject === "function";
}

/** Defines a non-enumerable property, which `Object.keys` and JSON do not see. */
export function defineHidden(
  holder: FieldRegistry,
  key: keyof FieldRegistry,
  value: unknown,
): void {
  Object.defineProperty(holder, key, { value, configurable: true, writable: true });
}

/**
 * Records a `@foldDec` field on `holder`, which is an instance or a prototype. The lists are copied
 * and not modified, because they may be inherited from a base class.
 */
function register(holder: FieldRegistry, name: string, type: (() => FieldType) | undefined): void {
  defineHidden(holder, "saveableProperties", [
    ...new Set([...(holder.saveableProperties ?? []), name]),
  ]);
  if (type) defineHidden(holder, FIELD_TYPES, { ...holder[FIELD_TYPES], [name]: type });
}

/**
 * Marks a field of a `Smartjson` subclass as one to save and restore.
 *
 * @param type Returns the class of a nested model, or of the members of an array, Set or Map.
 *   Without it, nested models are restored as plain objects, unless the field's default value is a
 *   model that has every stored field.
 * @throws TypeError if, as a standard decorator, it is put on a private or static field, or on a
 *   field whose name is a symbol.
 * @example
 * ```ts
 * import { foldDec, Smartjson } from "@isobase/json/smartjson";
 *
 * class Pet extends Smartjson {
 *   @foldDec() name = "";
 * }
 *
 * class Owner extends Smartjson {
 *   @foldDec(() => Pet) pets: Pet[] = [];
 * }
 *
 * const owner = Owner.enfoldFromJson('{"pets":[{"name":"Rex"}]}');
 * owner.pets[0] instanceof Pet; // => true
 * ```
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
