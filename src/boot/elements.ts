export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => unknown): HTMLButtonElement {
  return Object.assign(element('button', label), { onclick });
}
