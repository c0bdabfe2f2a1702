/** A name without its letter case, spaces and punctuation, none of which tell two names apart. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}
