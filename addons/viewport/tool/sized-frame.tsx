import { useState } from 'react';
import { createPortal } from 'react-dom';
import { Icon } from '../../api/manager/icon.tsx';
import { useStyles } from '../../api/manager/use-styles.ts';
import type { Size } from '../custom-size.ts';
import type { ViewportStyles } from '../types.ts';
import { Handles } from './handles.tsx';
import { ICONS } from './icons.ts';
import { SizeField } from './size-field.tsx';
import { useFrameBox } from './use-frame-box.ts';
import { VIEWPORT_CSS } from './viewport-css.ts';

interface Props {
  frame: HTMLElement;
  styles: ViewportStyles;
  isRotated: boolean;
  isFixed: boolean;
  onResize(size: Size): void;
  onRotate(): void;
}

/** Sizes the preview's frame. It puts handles around it, and its size into the toolbar. */
export function SizedFrame({ frame, styles, isRotated, isFixed, onResize, onRotate }: Props) {
  // A change of globals renders the story and runs its loaders, so that waits for the drag's end.
  const [dragged, setDragged] = useState<Size>();
  useStyles(VIEWPORT_CSS);
  const box = useFrameBox(
    frame,
    dragged && !isFixed ? { width: `${dragged.width}px`, height: `${dragged.height}px` } : styles,
  );
  if (!box) return null;
  const release = () => {
    if (dragged) onResize(dragged);
    setDragged(undefined);
  };
  const renderField = (side: keyof Size) => (
    <SizeField
      label={`Viewport ${side}`}
      value={box[side]}
      readOnly={isFixed}
      onChange={(value) => onResize({ ...box, [side]: value })}
    />
  );
  return (
    <div className="vp-size">
      {renderField('width')}
      <span aria-hidden="true">×</span>
      {renderField('height')}
      {!isFixed && (
        <button
          type="button"
          className="pk-button"
          aria-label="Rotate the viewport"
          title="Rotate the viewport"
          aria-pressed={isRotated}
          onClick={onRotate}
        >
          <Icon path={ICONS.rotate} />
        </button>
      )}
      {!isFixed &&
        createPortal(
          <Handles frame={frame} box={box} onResize={setDragged} onRelease={release} />,
          frame.parentElement as HTMLElement,
        )}
    </div>
  );
}
