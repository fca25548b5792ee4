/** Names are in lower case, with the prefix that their namespace usually has. */
export interface XmlElement {
  name: string;
  attributes: ReadonlyMap<string, string>;
  children: XmlElement[];
  text: string;
  /** False when the document ended inside the element. */
  closed: boolean;
}

export function childrenNamed(parent: XmlElement, ...names: string[]): XmlElement[] {
  return parent.children.filter((child) => names.includes(child.name));
}

/** The first value that `read` can make of the children, trying the names in order. */
export function firstOf<T>(
  parent: XmlElement,
  names: readonly string[],
  read: (child: XmlElement) => T | null,
): T | null {
  for (const name of names) {
    for (const child of parent.children) {
      const value = child.name === name ? read(child) : null;
      if (value !== null) return value;
    }
  }
  return null;
}

export function textOf(parent: XmlElement, ...names: string[]): string | null {
  return firstOf(parent, names, (child) => child.text.trim() || null);
}

export function attributeOf(element: XmlElement, name: string): string | null {
  return element.attributes.get(name)?.trim() || null;
}
