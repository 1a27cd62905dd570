import type { ComponentChildren } from "preact";

/** The paper's symbols, as strings spell them. Splitting on this leaves them at the odd places. */
export const SYMBOL = /([qQ][\u0302\u0304]|q⁰|λ)/;

export const accentOf = (symbol: string) => ({ "\u0302": "hat", "\u0304": "bar" })[symbol.charAt(1)];

/** One symbol. Many fonts misplace a combining accent, so it is kept for copying and drawn with borders. */
function Sym({ children: symbol }: { children: string }) {
  const accent = accentOf(symbol);
  if (!accent) return <span class="sym">{symbol}</span>;
  return (
    <span class={`sym sym-${accent} ${symbol.startsWith("Q") ? "sym-tall" : ""}`}>
      {symbol.charAt(0)}
      <span class="sym-accent">{symbol.slice(1)}</span>
    </span>
  );
}

/** Text in which q̂, q̄, q⁰, Q̂, Q̄ and λ are set as symbols. */
export function Maths({ children }: { children: ComponentChildren }) {
  if (typeof children !== "string") return <>{children}</>;
  // Preact writes an empty text anew at each rendering, and the browser then lays out all around it.
  const parts = children.split(SYMBOL);
  return <>{parts.map((part, index) => (index % 2 ? <Sym key={index}>{part}</Sym> : part || null))}</>;
}
