import { signal } from "@preact/signals";
import type { ComponentType } from "preact";

/** A component whose code is first compiled and run when it is wanted. For those few tasks it shows nothing. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | Error | undefined>(undefined);
  const keep = (result: ComponentType<Props> | Error) => (loaded.value = result);
  let wanted = false;
  return (props) => {
    if (!wanted) load().then(keep, keep);
    wanted = true;
    const Loaded = loaded.value;
    if (Loaded instanceof Error) throw Loaded;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
