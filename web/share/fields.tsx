/** Fields that the Share dialog's ways have in common. */

import { NumberField } from "../parts/number-field.js";
import { useUniqueId } from "../state/context.js";
import { shareStrings } from "../strings/share.js";
import { exact } from "../text/format.js";

export function toggled<Id>(ids: readonly Id[], id: Id, included: boolean): Id[] {
  const others = ids.filter((other) => other !== id);
  return included ? [...others, id] : others;
}

interface TextProps {
  label: string;
  value: string;
  placeholder?: string;
  /** Makes room for several lines. */
  rows?: number;
  inputMode?: "url";
  error?: string | undefined;
  onChange(text: string): void;
}

export function TextField({ label, error, onChange, ...given }: TextProps) {
  const id = useUniqueId();
  const attributes = { ...given, ...(error && { "aria-invalid": true, "aria-describedby": `${id}-error` }) };
  const onInput = (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value);
  return (
    <div class="field field-stacked">
      <label for={id}>{label}</label>
      {attributes.rows ? (
        <textarea id={id} {...attributes} onInput={onInput} />
      ) : (
        <input id={id} type="text" {...attributes} onInput={onInput} />
      )}
      {error && (
        <p id={`${id}-error`} class="field-error">
          {error}
        </p>
      )}
    </div>
  );
}

interface WholeProps {
  label: string;
  hint?: string;
  value: number;
  /** By default, the range of a seed. */
  least?: number;
  most?: number;
  onChange(value: number): void;
}

export function WholeField({ least = 0, most = 2 ** 32 - 1, ...field }: WholeProps) {
  const fits = (value: number) => Number.isInteger(value) && value >= least && value <= most;
  const refuse = (value: number) => (fits(value) ? undefined : shareStrings.giveWhole(least, exact(most)));
  return <NumberField {...field} refuse={refuse} />;
}
