import { useMemo, useState } from "preact/hooks";
import type { SalesReading } from "signal-newsvendor";
import { Note, Progress, Segmented, Select } from "../../../parts/controls.js";
import { useApp, useKept } from "../../../state/context.js";
import { sheetStrings as strings } from "../../../strings/order-sheet.js";
import { dateRange, longDate, today } from "../dates.js";
import type { Source } from "../file/use-sales-file.js";
import { PasteTermsDialog } from "../settings/paste-terms-dialog.js";
import type { Settings } from "../settings/settings.js";
import { useUnreadableTerms } from "../settings/term-field.js";
import { useSettings } from "../settings/use-settings.js";
import { OrderTable } from "./order-table.js";
import { KeepSettings, SheetActions } from "./sheet-actions.js";
import { useProducts } from "./use-products.js";
import { type Week, weekOf } from "./week.js";
import { assumptionsFor, sheetCsv } from "./wording.js";

function Policy({ week }: { week: Week }) {
  const { settings, change } = useSettings();
  const set = (part: Partial<Settings>) => change((now) => ({ ...now, ...part }));
  return (
    <div class="sheet-policy no-print">
      <Segmented
        label={strings.ordering}
        value={settings.value.ordering}
        choices={strings.orderings(week.period)}
        onChange={(ordering) => set({ ordering })}
      />
      <Select
        layout="row"
        label={strings.goal}
        value={settings.value.goal}
        choices={strings.goals(week.period)}
        onChange={(goal) => set({ goal })}
      />
    </div>
  );
}

function SmallPrint({ week, source, standing }: { week: Week; source: Source; standing: boolean }) {
  const own = week.conditions.filter(({ shared }) => !shared).map(({ name }) => name);
  const hints = [
    strings.openHint,
    own.length > 0 && strings.ownConditions(own),
    week.conditions.length === 0 && strings.noConditions,
    week.unusedConditions.length > 0 && strings.unusedConditions(week.unusedConditions),
  ];
  return (
    <p class="hint">
      {standing && `${strings.standingRule} `}
      {strings.basis(source.name, longDate(week.past.at(-1) ?? ""))}{" "}
      <span class="no-print">{hints.filter(Boolean).join(" ")}</span>
    </p>
  );
}

/** The orders for the coming days, what they rest on, and the ways to take them away. */
export function SheetCard({
  source,
  reading,
  rereading,
}: {
  source: Source;
  reading: SalesReading;
  rereading: boolean;
}) {
  const { calculator } = useApp();
  const settings = useSettings().settings.value;
  const week = useMemo(() => weekOf(calculator, reading), [reading]);
  const [firstDate = "", lastDate = ""] = [week.dates[0], week.dates.at(-1)];
  const open = useKept<string | undefined>("data.open", undefined);
  const { products, task } = useProducts(week, settings, open.value);
  const unreadable = useUnreadableTerms().count.value > 0;
  const pasted = useKept("data.pastedTerms", "");
  const [pasting, setPasting] = useState(false);
  const waiting = products.filter(({ behind }) => behind).length;
  const behind = rereading || unreadable || waiting > 0;
  const assumptions = assumptionsFor(
    products.map(({ terms }) => terms),
    settings,
    week.period,
  );

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (pasting || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    pasted.value = text;
    setPasting(true);
  }
  return (
    <section
      class={behind ? "card order-sheet behind" : "card order-sheet"}
      aria-busy={task.busy || rereading}
      onPaste={paste}
    >
      {task.busy && <Progress label={strings.planning} share={task.progress} />}
      <h2>
        {strings.heading(dateRange(firstDate, lastDate))}
        {source.madeUp && <small class="sheet-remark">{strings.madeUp}</small>}
        {waiting > 10 && (
          <small class="sheet-remark">{strings.planned(products.length - waiting, products.length)}</small>
        )}
      </h2>
      <SheetActions
        behind={behind}
        firstDate={firstDate}
        csv={() => sheetCsv(week, settings, products, source.madeUp)}
      />
      <KeepSettings />
      <Policy week={week} />
      {week.period === "day" && firstDate < today() && (
        <Note tone="warning">{strings.oldFile(longDate(week.past.at(-1) ?? ""))}</Note>
      )}
      {assumptions && <Note>{assumptions}</Note>}
      <p class="print-only field-error">{strings.behind}</p>
      <OrderTable
        week={week}
        products={products}
        settings={settings}
        open={open}
        onPaste={() => setPasting(true)}
      />
      <SmallPrint week={week} source={source} standing={settings.ordering === "standing"} />
      {pasting && (
        <PasteTermsDialog
          products={week.items.map(({ name }) => name)}
          text={pasted}
          onClose={() => setPasting(false)}
        />
      )}
    </section>
  );
}
