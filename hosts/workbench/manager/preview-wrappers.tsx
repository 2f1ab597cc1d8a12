import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { AddonBoundary } from '../../shell/addon-boundary.tsx';
import { useEntries } from '../../shell/use-entries.ts';

interface Layer {
  /** What the wrapper is drawn into. */
  box: HTMLElement;
  /** The ref of the element that the wrapper has drawn as its `children`. */
  setSlot(slot: HTMLElement | null): void;
  slot?: HTMLElement | null;
}

/** Any other way of moving a frame makes it load again. */
function move(child: HTMLElement, parent: HTMLElement): void {
  if (child.parentElement === parent) return;
  if (parent.moveBefore && child.isConnected && parent.isConnected) parent.moveBefore(child, null);
  else parent.append(child);
}

/**
 * Puts each wrapper inside the one before it, and the story inside the last. They may be of
 * different Reacts, so it moves their elements.
 */
class Nest {
  root?: HTMLElement | null;
  story?: HTMLElement | null;
  order: string[] = [];
  private readonly layers = new Map<string, Layer>();

  getLayer(id: string): Layer {
    const layer: Layer = this.layers.get(id) ?? {
      box: Object.assign(document.createElement('div'), { className: 'wb-layer' }),
      // React calls this before it removes a slot, so the story gets out in time.
      setSlot: (slot) => {
        layer.slot = slot;
        this.arrange();
      },
    };
    this.layers.set(id, layer);
    return layer;
  }

  /** A wrapper that has failed has no slot, and is passed over. */
  arrange(): void {
    let parent = this.root;
    if (!parent || !this.story) return;
    for (const { box, slot } of this.order.map((id) => this.getLayer(id))) {
      box.style.display = 'contents';
      move(box, parent);
      parent = slot ?? parent;
    }
    move(this.story, parent);
  }
}

/** The story's frame, inside the entries of the type `types.PREVIEW`. */
export function PreviewWrappers({ hidden, children }: { hidden: boolean; children: ReactNode }) {
  const wrappers = useEntries('preview');
  const [nest] = useState(() => new Nest());
  const root = useRef<HTMLDivElement>(null);
  const story = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    nest.root = root.current;
    nest.story = story.current;
    nest.order = wrappers.map(({ id }) => id);
    nest.arrange();
  });
  return (
    <div className="wb-canvas" hidden={hidden} ref={root}>
      <div className="wb-slot" ref={story}>
        {children}
      </div>
      {wrappers.map(({ id, render: Wrapper }) =>
        createPortal(
          <AddonBoundary id={id} compact>
            <Wrapper active slot={nest.getLayer(id).setSlot} />
          </AddonBoundary>,
          nest.getLayer(id).box,
          id,
        ),
      )}
    </div>
  );
}
