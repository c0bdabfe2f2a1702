/** A deep copy, as it would come back from a file. A key such as `__proto__` stays data. */
export function copyJson<T>(value: T): T {
  return typeof value === "object" ? (JSON.parse(JSON.stringify(value)) as T) : value;
}
