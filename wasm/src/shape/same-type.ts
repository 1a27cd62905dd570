import type * as v from "valibot";

/** With every optional key made required, at any depth, so that one missing on either side shows. */
type AllKeys<T> = T extends object ? { [Key in keyof T]-?: AllKeys<NonNullable<T[Key]>> } : T;

type Mutual<A, B> = [A, B] extends [B, A] ? unknown : never;

/**
 * A schema as one for a public type. It compiles only if the two have the same keys, the same optional ones,
 * and the same values. The type is not derived from the schema: users' editors show its comments, and users need
 * no Valibot.
 */
export function schemaFor<Type>() {
  return <Schema extends v.GenericSchema>(
    schema: Schema &
      Mutual<v.InferOutput<Schema>, Type> &
      Mutual<AllKeys<v.InferOutput<Schema>>, AllKeys<Type>>,
  ) => schema as v.GenericSchema as v.GenericSchema<Type>;
}
