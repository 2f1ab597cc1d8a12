import { createRoot } from 'react-dom/client';
import type { ReviewData } from './review-files.ts';

export function start({ report }: ReviewData): void {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ul>
      {report.stories.map(({ id, status }) => (
        <li key={id}>
          {id}: {status}
        </li>
      ))}
    </ul>,
  );
}
