/** The Share dialog's choices of what others may see and change. */

import type { ComponentChildren } from "preact";
import { Checkbox, Select } from "../parts/controls.js";
import { useUniqueId } from "../state/context.js";
import {
  chartsByView,
  type InputGroupId,
  inputGroupIds,
  type Options,
  type ViewId,
  viewIds,
} from "../state/options.js";
import { chartNames, inputGroupNames, viewNames } from "../strings/options.js";
import { shareStrings } from "../strings/share.js";
import { shellStrings } from "../strings/shell.js";

interface Props {
  options: Options;
  onChange(change: Partial<Options>): void;
}

function choicesOf<Id extends string>(names: Record<Id, string>) {
  return Object.entries(names) as [Id, string][];
}

function toggled<Id>(ids: readonly Id[], id: Id, included: boolean): Id[] {
  const others = ids.filter((other) => other !== id);
  return included ? [...others, id] : others;
}

function Appearance({ options, onChange, children }: Props & { children: ComponentChildren }) {
  const id = useUniqueId();
  return (
    <div class="share-group">
      <div class="field field-stacked">
        <label for={id}>{shareStrings.heading}</label>
        <input
          id={id}
          type="text"
          value={options.title}
          placeholder={shellStrings.product}
          onInput={(event) => onChange({ title: event.currentTarget.value })}
        />
      </div>
      <Select
        layout="row"
        label={shareStrings.layout}
        value={options.layout}
        choices={choicesOf(shareStrings.layouts)}
        onChange={(layout) => onChange({ layout })}
      />
      <Select
        layout="row"
        label={shareStrings.theme}
        value={options.theme}
        choices={choicesOf(shareStrings.themes)}
        onChange={(theme) => onChange({ theme })}
      />
      <Checkbox
        label={shareStrings.toolbar}
        checked={options.toolbar === "show"}
        onChange={(shown) => onChange({ toolbar: shown ? "show" : "hide" })}
      />
      {children}
    </div>
  );
}

function InputAccess({ group, options, onChange }: Props & { group: InputGroupId }) {
  const { lock, hide } = options;
  return (
    <Select
      label={inputGroupNames[group]}
      layout="row"
      value={hide.includes(group) ? "hide" : lock.includes(group) ? "lock" : "open"}
      choices={choicesOf(shareStrings.access)}
      onChange={(access) =>
        onChange({
          lock: toggled(lock, group, access === "lock"),
          hide: toggled(hide, group, access === "hide"),
        })
      }
    />
  );
}

function ViewChoice({ view, options, onChange }: Props & { view: ViewId }) {
  const charts: Options["charts"] = chartsByView[view];
  const shown = options.views.includes(view);
  const count = charts.filter((chart) => options.charts.includes(chart)).length;
  return (
    <div class="share-view">
      <Checkbox
        label={viewNames[view]}
        checked={shown}
        onChange={(checked) => onChange({ views: toggled(options.views, view, checked) })}
      />
      {shown && charts.length > 0 && (
        <details>
          <summary class="hint">
            <span class="visually-hidden">{viewNames[view]}: </span>
            {shareStrings.chartCount(count, charts.length)}
          </summary>
          {charts.map((chart) => (
            <Checkbox
              key={chart}
              label={chartNames[chart]}
              checked={options.charts.includes(chart)}
              onChange={(checked) => onChange({ charts: toggled(options.charts, chart, checked) })}
            />
          ))}
        </details>
      )}
    </div>
  );
}

interface Opening {
  view: ViewId | undefined;
  onView(view: ViewId): void;
  guessFirst: boolean;
  onGuessFirst(guessFirst: boolean): void;
}

export function OptionFields(props: Props & Opening) {
  const { view, onView, guessFirst, onGuessFirst, ...shared } = props;
  const shown = viewIds.filter((id) => props.options.views.includes(id));
  return (
    <div class="share-options stack">
      <Appearance {...shared}>
        <Checkbox label={shareStrings.guessFirst} checked={guessFirst} onChange={onGuessFirst} />
      </Appearance>
      <fieldset class="share-group">
        <legend>{shareStrings.inputs}</legend>
        {inputGroupIds.map((group) => (
          <InputAccess key={group} group={group} {...shared} />
        ))}
      </fieldset>
      <fieldset class="share-group">
        <legend>{shareStrings.views}</legend>
        {viewIds.map((id) => (
          <ViewChoice key={id} view={id} {...shared} />
        ))}
        {shown.length > 1 && (
          <Select
            label={shareStrings.opensOn}
            layout="row"
            value={view ?? (shown[0] as ViewId)}
            choices={shown.map((id) => [id, viewNames[id]])}
            onChange={onView}
          />
        )}
      </fieldset>
    </div>
  );
}
