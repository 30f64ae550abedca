// Just enough XML for a workbook, whose parts are flat and written by programs. Workers have no DOMParser.

export interface XmlElement {
  readonly attributes: string;
  readonly content: string;
}

const openings = new Map<string, RegExp>();

/** The elements with this name, under any prefix. They must not nest. */
export function* elements(xml: string, name: string): Generator<XmlElement> {
  const opening = openings.get(name) ?? new RegExp(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])([^<>]*)>`, 'g');
  openings.set(name, opening);
  for (let from = 0; ;) {
    opening.lastIndex = from;
    const [tag, fullName, attributes = ''] = opening.exec(xml) ?? [];
    if (!tag) return;
    const start = opening.lastIndex;
    from = attributes.endsWith('/') ? start : xml.indexOf(`</${fullName}>`, start);
    if (from < 0) return;
    yield { attributes, content: xml.slice(start, from) };
  }
}

export function firstElement(xml: string, name: string): XmlElement | undefined {
  for (const element of elements(xml, name)) return element;
  return undefined;
}

const attributePatterns = new Map<string, RegExp>();

export function attribute(element: XmlElement | undefined, name: string): string {
  const pattern = attributePatterns.get(name) ?? new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`);
  attributePatterns.set(name, pattern);
  const match = pattern.exec(element?.attributes ?? '');
  return unescapeXml(match?.[1] ?? match?.[2] ?? '');
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Entities, and the `_x000D_` by which workbooks write control characters. */
export function unescapeXml(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]{1,5}|\d{1,6});|_(x[\dA-F]{4})_/g,
    (_, name?: string, code?: string, unit?: string) =>
      name ? (ENTITIES[name] ?? '') : String.fromCodePoint(Number(`0${code ?? unit}`)),
  );
}
