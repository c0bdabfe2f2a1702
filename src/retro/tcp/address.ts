const TELNET_PORT = "23";

/** Gives `host:port` in the one spelling by which targets are compared, or nothing if `text` is no such thing. */
export function readTarget(text: string): string | undefined {
  const [, host, port] = /^([\w.-]{1,253}|\[[\da-f:.]{2,45}\]):(\d{1,5})$/i.exec(text.trim()) ?? [];
  return host && Number(port) >= 1 && Number(port) <= 65_535 ? `${host.toLowerCase()}:${Number(port)}` : undefined;
}

/** The target of `N[unit]:TCP://host[:port]/`, or of a plain `host:port`. */
export function readAddress(address: string): string | undefined {
  const [, place] = /^(?:N\d?:)?TCP:\/\/([^/]*)\/?$/i.exec(address.trim()) ?? [];
  if (place === undefined) return readTarget(address);
  return readTarget(place) ?? readTarget(`${place}:${TELNET_PORT}`);
}
