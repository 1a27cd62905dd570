/** Everything beside `element` and beside its ancestors, out through shadow roots to the host page's body. */
function surroundings(element: Element): HTMLElement[] {
  const parent = element.parentNode;
  if (!parent || element === element.ownerDocument.body) return [];
  const siblings = [...parent.children].filter((other) => other !== element && other instanceof HTMLElement);
  const above = parent instanceof ShadowRoot ? parent.host : (parent as Element);
  return [...(siblings as HTMLElement[]), ...surroundings(above)];
}

/** Prints the calculator without the course page around it. Returns whether the browser allowed printing. */
export function printAlone(inside: Element): boolean {
  const root = inside.getRootNode();
  const others = root instanceof ShadowRoot ? surroundings(root.host) : [];
  const displays = others.map(({ style }) => style.display);
  let began = false;
  const hide = () => {
    began = true;
    for (const { style } of others) style.display = "none";
  };
  const restore = () => {
    window.removeEventListener("beforeprint", hide);
    for (const [index, { style }] of others.entries()) style.display = displays[index] ?? "";
  };
  window.addEventListener("beforeprint", hide);
  window.addEventListener("afterprint", restore, { once: true });
  window.print();
  // Only a frame can be forbidden to print. Phones print later, so silence elsewhere means nothing.
  return began || window.parent === window;
}
