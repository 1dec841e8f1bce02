import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { quote, FileRefusal } from '../problems';
import type { Zip } from './zip';

/** The root element of one part of an archive. `xml` stands in for its text. */
export function parsePart(zip: Zip, partName: string, xml = zip.text(partName)): XmlElement {
  try {
    const { root } = parseXml(xml);
    if (root) return root;
  } catch {
    // The parser's position in a packed part would mean nothing to the user.
  }
  throw new FileRefusal(`The file is damaged: its part ${quote(partName)} is not well-formed XML.`);
}

/** The elements at a path below this one. Namespace prefixes, which differ between writers, are ignored. */
export function elementsAt(parent: XmlElement, ...path: string[]): XmlElement[] {
  const [name, ...rest] = path;
  const children = parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && localName(child.name) === name,
  );
  return rest.length === 0 ? children : children.flatMap((child) => elementsAt(child, ...rest));
}

export function textAt(parent: XmlElement, ...path: string[]): string | undefined {
  return elementsAt(parent, ...path).at(0)?.text;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
