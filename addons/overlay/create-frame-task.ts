export interface FrameTask {
  /** Asks for one run before the next paint. Further calls until then change nothing. */
  request(): void;
  /** Runs at once if no frame is on its way, and otherwise with that frame. */
  runSoon(): void;
  /** Drops a pending run. The task can be requested again. */
  cancel(): void;
}

/**
 * Runs `run` at most once a frame, after the page's own animation callbacks and its layout, so it
 * sees what that frame paints. One spare frame follows each run, so that a script that moves
 * something on every frame is followed without lag. If nothing asks by then, `onIdle` is called.
 */
export function createFrameTask(run: () => void, onIdle?: () => void): FrameTask {
  let frame: number | undefined;
  let wanted = false;
  let waitingForLayout = false;

  // A new observation is always reported, between this frame's layout and its paint.
  const afterLayout = new ResizeObserver(() => {
    stopWaiting();
    if (wanted) runNow();
    else onIdle?.();
  });

  function stopWaiting() {
    waitingForLayout = false;
    afterLayout.disconnect();
  }

  function requestFrame() {
    frame ??= requestAnimationFrame(onFrame);
  }

  function onFrame() {
    frame = undefined;
    if (waitingForLayout && wanted) {
      // The report never came: the root has no box, or this DOM has no layout.
      stopWaiting();
      runNow();
      return;
    }
    waitingForLayout = true;
    // Only ever from here: observing from inside a resize callback raises an error on the page.
    afterLayout.observe(document.documentElement);
    if (wanted) requestFrame();
  }

  function runNow() {
    wanted = false;
    requestFrame();
    run();
  }

  function request() {
    wanted = true;
    requestFrame();
  }

  return {
    request,
    runSoon: () => (frame === undefined && !waitingForLayout ? runNow() : request()),
    cancel() {
      if (frame !== undefined) cancelAnimationFrame(frame);
      frame = undefined;
      wanted = false;
      stopWaiting();
    },
  };
}
