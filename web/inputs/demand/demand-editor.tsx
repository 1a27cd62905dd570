import { useMemo } from "preact/hooks";
import type { Demand, Family, Varying } from "signal-newsvendor";
import { Select } from "../../parts/controls.js";
import { Icon } from "../../parts/icon.js";
import { useApp } from "../../state/context.js";
import { valueAt, withValue } from "../../state/paths.js";
import { signalStrings, demandStrings as words } from "../../strings/inputs.js";
import { exact } from "../../text/format.js";
import { CellsField } from "../cells-field.js";
import { readDemandTable } from "../pasted-cells.js";
import { GroupError } from "../scenario-field.js";
import { families, familyForms, switchFamily } from "./families.js";
import { PairHeading, ParameterField, type Place } from "./parameter-field.js";

type Of<Name extends Family> = Extract<Demand<Varying>, { family: Name }>;

export const familyChoices = (allowed: Family[]) =>
  allowed.map((id): [Family, string] => [id, words.families[id]]);

function TableFields({ path, context, table }: Place & { table: Of<"table"> }) {
  const hint = useMemo(() => {
    const sorted = Float64Array.from(table.values).sort();
    return words.tableRead(sorted.length, exact(sorted[0]), exact(sorted.at(-1)), Boolean(table.weights));
  }, [table]);
  return (
    <CellsField<Of<"table">>
      path={path}
      label={words.table}
      context={context}
      hint={`${hint} ${words.tableHint}`}
      write={({ values, weights }) =>
        values.map((value, index) => (weights ? `${value}\t${weights[index]}` : value)).join("\n")
      }
      read={(text) => ({ family: "table", ...readDemandTable(text) })}
    />
  );
}

function MixtureFields({ path, context, ends, parts }: Place & { parts: Of<"mixture">["components"] }) {
  const app = useApp();
  const partsPath = `${path}.components`;
  const remove = (index: number) =>
    app.update(
      withValue(
        app.scenario.value,
        partsPath,
        parts.filter((_, at) => at !== index),
      ),
      signalStrings.removed(words.part(index + 1)),
    );
  return (
    <>
      {parts.map((_, index) => {
        const place = {
          path: `${partsPath}[${index}]`,
          context: `${words.part(index + 1)}, ${context}`,
          ends,
        };
        return (
          <div key={index} class="fields mixture-part">
            <div class="row">
              <strong>{words.part(index + 1)}</strong>
              {parts.length > 1 && <RemoveButton name={place.context} onClick={() => remove(index)} />}
            </div>
            <DemandEditor {...place} path={`${place.path}.demand`} inMixture />
            <ParameterField {...place} name="weight" />
          </div>
        );
      })}
      <GroupError path={partsPath} />
      <button type="button" class="button" onClick={() => app.edit(partsPath, [...parts, parts.at(-1)])}>
        <Icon name="add" />
        {words.addPart}
      </button>
    </>
  );
}

export function RemoveButton({ name, onClick }: { name: string; onClick(): void }) {
  return (
    <div class="tools">
      <button type="button" class="tool" aria-label={signalStrings.removeNamed(name)} onClick={onClick}>
        <Icon name="close" />
        {signalStrings.remove}
      </button>
    </div>
  );
}

/** The fields of whatever family the demand at `path` has. */
export function DemandFields(place: Place) {
  const demand = valueAt(useApp().scenario.value, place.path) as Demand<Varying>;
  if (demand.family === "table") return <TableFields {...place} table={demand} />;
  const { parameters, optional = [] } = familyForms[demand.family];
  return (
    <>
      {demand.family === "mixture" && <MixtureFields {...place} parts={demand.components} />}
      {place.ends && parameters.length > 0 && <PairHeading ends={place.ends} />}
      {[...parameters, ...optional].map((name) => (
        <ParameterField
          key={demand.family + name}
          {...place}
          name={name}
          optional={optional.includes(name)}
        />
      ))}
      {demand.family === "truncated-normal" && <p class="hint">{words.beforeCut}</p>}
      <GroupError path={place.path} />
    </>
  );
}

export function DemandEditor({ inMixture, ...place }: Place & { inMixture?: boolean }) {
  const app = useApp();
  const demand = valueAt(app.scenario.value, place.path) as Demand<Varying>;
  function choose(family: Family) {
    const next = withValue(app.scenario.value, place.path, switchFamily(app.calculator, demand, family));
    // A table or a mixture is too much work to lose to a slip of the hand.
    const laborious = familyForms[demand.family].parameters.length === 0;
    app.update(next, laborious ? signalStrings.removed(words.families[demand.family]) : undefined);
  }
  return (
    <>
      <Select
        label={words.family}
        context={place.context}
        layout="wide"
        value={demand.family}
        choices={familyChoices(families.filter((family) => !(inMixture && family === "mixture")))}
        onChange={choose}
      />
      <DemandFields {...place} />
    </>
  );
}
