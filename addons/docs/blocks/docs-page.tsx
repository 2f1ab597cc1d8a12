import type { ReactNode } from 'react';
import { Controls } from './controls.tsx';
import { Description } from './description.tsx';
import { Primary } from './primary.tsx';
import { Stories } from './stories.tsx';
import { Subtitle, Title } from './title.tsx';

/**
 * The page that the `autodocs` tag gives.
 * @example
 * const parameters = { docs: { page: () => <><DocsPage /><Feedback /></> } };
 */
export const DocsPage = (): ReactNode => (
  <>
    <Title />
    <Subtitle />
    <Description of="meta" />
    <Description of="story" />
    <Primary />
    <Controls />
    <Stories includePrimary={false} />
  </>
);
