import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon.js";

/** Buttons folded behind one. Pressing one of them, Escape, or anything outside folds them again. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!open) return;
    const closeIfOutside = (event: Event) =>
      event.composedPath().includes(menu.current as Element) || setOpen(false);
    const root = (menu.current as Element).getRootNode();
    document.addEventListener("pointerdown", closeIfOutside);
    root.addEventListener("focusin", closeIfOutside);
    return () => {
      document.removeEventListener("pointerdown", closeIfOutside);
      root.removeEventListener("focusin", closeIfOutside);
    };
  }, [open]);

  function close() {
    setOpen(false);
    menu.current?.querySelector("button")?.focus();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the buttons within
    <div ref={menu} class="menu no-print" onKeyDown={(event) => event.key === "Escape" && close()}>
      <button
        type="button"
        class="button quiet"
        title={label}
        aria-label={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name="more" />
      </button>
      {open && (
        // biome-ignore lint/a11y: it only hears the clicks of the buttons within
        <div class="menu-items" onClick={close}>
          {children}
        </div>
      )}
    </div>
  );
}
