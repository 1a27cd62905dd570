import type { Signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { Note } from "../../../parts/controls.js";
import { useApp } from "../../../state/context.js";
import { pasteStrings as strings } from "../../../strings/order-sheet.js";
import { PasteDialog } from "../paste-dialog.js";
import { readPastedTerms } from "./pasted-terms.js";
import { withTerms } from "./settings.js";
import { termColumns } from "./terms.js";
import { useSettings } from "./use-settings.js";

interface Props {
  products: string[];
  text: Signal<string>;
  onClose(): void;
}

/** Stays open, with the text, while there is something to say about it. */
export function PasteTermsDialog({ products, text, onClose }: Props) {
  const app = useApp();
  const { settings, change } = useSettings();
  const [outcome, setOutcome] = useState<{ tone: "warning" | "error"; message: string }>();
  function use() {
    try {
      const { changes, unknownProducts, unknownHeadings } = readPastedTerms(
        text.value,
        products,
        termColumns(settings.value),
      );
      change((now) => withTerms(now, changes));
      const done = strings.done(changes.length);
      const unused = strings.unused(unknownProducts, unknownHeadings);
      if (unused) return setOutcome({ tone: "warning", message: `${done} ${unused}` });
      app.toast.value = { text: done };
      text.value = "";
      onClose();
    } catch (error) {
      setOutcome({ tone: "error", message: (error as Error).message });
    }
  }
  return (
    <PasteDialog
      title={strings.title}
      label={strings.label}
      placeholder={strings.example(products[0] ?? "")}
      text={text}
      action={strings.use}
      onUse={use}
      onClose={onClose}
    >
      {outcome && <Note tone={outcome.tone}>{outcome.message}</Note>}
    </PasteDialog>
  );
}
