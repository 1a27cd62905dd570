import type { ComponentType } from "preact";
import type { Solved } from "../state/app.js";
import { useApp } from "../state/context.js";
import { shellStrings } from "../strings/shell.js";

/** Gives a view the last good answer, and marks it while that is behind the inputs. */
export function whenSolved(View: ComponentType<Solved>): ComponentType {
  return () => {
    const { solved, stale } = useApp();
    if (!solved.value) return <p class="card muted">{shellStrings.needsAnswer}</p>;
    return (
      <div class={stale.value ? "stack stale" : "stack"}>
        <View {...solved.value} />
      </div>
    );
  };
}
