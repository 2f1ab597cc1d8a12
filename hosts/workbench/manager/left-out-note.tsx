import { useStyles } from '../../../addons/api/manager/use-styles.ts';

const CSS = `
.wb-left-out {
  min-width: 0; padding: 1px 8px; border-radius: 10px; overflow: hidden;
  background: var(--pk-hover); color: var(--pk-muted); font-size: 12px; white-space: nowrap; text-overflow: ellipsis;
}`;

/** Names the changed args and globals that a shared link would lack. */
export function LeftOutNote({ names }: { names: string[] }) {
  useStyles(CSS);
  if (!names.length) return null;
  return (
    <span
      className="wb-left-out wb-wide-only"
      title={`An address holds only plain words, numbers, colours and dates, so a link to this page lacks the new value of: ${names.join(', ')}`}
    >
      Not in the link: {names.join(', ')}
    </span>
  );
}
