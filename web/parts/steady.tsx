import type { ComponentType } from "preact";
import { useMemo, useRef } from "preact/hooks";

type Callback = (...inputs: unknown[]) => unknown;

/**
 * A component that is rendered again only when the data among its props change, though its callbacks are always
 * the newest. Every step of a drag reaches all fields and figures, and alters few. Its props must be plain data.
 */
export function steady<Props extends object>(Inner: ComponentType<Props>): ComponentType<Props> {
  return (props) => {
    const newest = useRef<Record<string, unknown>>({});
    newest.current = props as Record<string, unknown>;
    // A control whose change was not taken must go back to its value.
    const calls = useRef(0);
    function forward(name: string): Callback {
      return (...inputs) => {
        calls.current++;
        return (newest.current[name] as Callback | undefined)?.(...inputs);
      };
    }
    return useMemo(() => {
      const callbacks = Object.entries(props).filter(([, value]) => typeof value === "function");
      return <Inner {...props} {...Object.fromEntries(callbacks.map(([name]) => [name, forward(name)]))} />;
    }, [calls.current, JSON.stringify(props, (_, value) => typeof value === "function" || value)]);
  };
}
