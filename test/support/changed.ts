/**
 * A copy of `base` with some of its fields changed, at any depth. An object changes only the fields or indices that
 * it names, `undefined` removes a field, and any other value takes the old one's place.
 */
export function changed<Base>(base: Base, ...changes: object[]): Base {
  return changes.reduce(merge, base) as Base;
}

function merge(base: unknown, change: unknown): unknown {
  if (!base || typeof base !== 'object' || change?.constructor !== Object) return change;
  const copy = Array.isArray(base) || base instanceof Float64Array ? base.slice() : { ...base };
  for (const [key, value] of Object.entries(change)) {
    if (value === undefined) Reflect.deleteProperty(copy, key);
    else Reflect.set(copy, key, merge(Reflect.get(base, key), value));
  }
  return copy;
}
