/** A pane's size, and its limits where `room` is the most that the window can spare. */
export function computeSize(wanted: number, min: number, room: number) {
  const max = Math.max(min, room);
  return { size: Math.max(min, Math.min(wanted, max)), min, max };
}
