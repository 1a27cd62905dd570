import { Icon, type IconName } from "./icon.js";

/** A button of the top bar. Where room is short, only its icon shows. */
export function BarButton({ icon, label, onClick }: { icon: IconName; label: string; onClick(): void }) {
  return (
    <button type="button" class="button quiet bar-button" title={label} onClick={onClick}>
      <Icon name={icon} />
      <span>{label}</span>
    </button>
  );
}
