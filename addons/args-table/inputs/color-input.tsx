import { useMemo } from 'react';
import { getChannels } from './get-channels.ts';
import { getPlaceholder } from './get-placeholder.ts';
import type { InputProps } from './types.ts';
import { useDraft } from './use-draft.tsx';

const toHex = (channels: number[]) =>
  `#${channels.map((each) => each.toString(16).padStart(2, '0')).join('')}`;

/** The browser's picker has no alpha, so a picked colour keeps that of the one before. */
function withAlpha(hex: string, alpha: number): string {
  if (alpha === 0 || alpha === 255) return hex;
  return `rgba(${getChannels(hex).slice(0, 3).join(', ')}, ${Number((alpha / 255).toFixed(2))})`;
}

/** The key clears the last colour, which an element keeps when it is given a text that is none. */
const Swatch = ({ color }: { color: string }) => (
  <span key={color} style={{ backgroundColor: color }} />
);

export function ColorInput(props: InputProps) {
  const { name, value, control, onChange } = props;
  const { disabled } = props.field;
  const color = typeof value === 'string' ? value : '';
  const channels = useMemo(() => getChannels(color), [color]);
  const presets = (Array.isArray(control.presetColors) ? control.presetColors : []).map((each) =>
    typeof each === 'string' ? { color: each } : each,
  );
  const [attributes] = useDraft(props, color, ({ value: text }) => {
    const named = presets.find(({ title }) => title?.toLowerCase() === text.toLowerCase());
    return { value: named?.color ?? (text || undefined) };
  });
  return (
    <div className="pkt-color">
      <span className="pkt-swatch">
        <Swatch color={color} />
        <input
          type="color"
          aria-label={`Pick ${name}`}
          disabled={disabled}
          value={toHex(channels.slice(0, 3))}
          onChange={(event) => onChange(withAlpha(event.target.value, channels[3] ?? 255))}
        />
      </span>
      <input {...attributes} placeholder={getPlaceholder(value)} spellCheck={false} />
      {presets.length > 0 && (
        <div className="pkt-presets">
          {presets.map((preset) => (
            <button
              key={`${preset.title} ${preset.color}`}
              type="button"
              className="pkt-swatch"
              title={preset.title ?? preset.color}
              aria-label={preset.title ?? preset.color}
              aria-pressed={preset.color === color}
              disabled={disabled}
              onClick={() => onChange(preset.color)}
            >
              <Swatch color={preset.color} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
