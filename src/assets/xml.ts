import { parseXml as parseDocument, XmlElement } from "@rgrove/parse-xml";
import { toError } from "../core/errors.js";
import { corrupt, tooLarge } from "./files.js";

const DEEPEST_ELEMENT = 256;

export interface XmlNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Its elements. */
  readonly children: readonly XmlNode[];
  /** Its own text, without that of its elements. */
  readonly text: string;
}

function simplify(element: XmlElement, depth: number): XmlNode {
  if (depth > DEEPEST_ELEMENT) throw new RangeError();
  const children: XmlNode[] = [];
  let text = "";
  for (const child of element.children) {
    if (child instanceof XmlElement) children.push(simplify(child, depth + 1));
    else if ("text" in child) text += child.text;
  }
  return { name: element.name, attributes: element.attributes, children, text };
}

/** The document's root element. */
export function parseXml(url: string, text: string): XmlNode {
  try {
    // The parser would change the line breaks too, but takes time by the square of their number.
    return simplify(parseDocument(text.trimStart().replace(/\r\n?/g, "\n")).root!, 1);
  } catch (cause) {
    // The parser, which recurses, may run out of stack before the limit is checked.
    if (cause instanceof RangeError) {
      throw tooLarge(url, `its elements nest more than ${DEEPEST_ELEMENT} deep`, "Flatten its groups.");
    }
    const [reason] = toError(cause).message.split("\n");
    throw corrupt(url, `it is cut short, or is not XML (${reason})`, undefined, cause);
  }
}
