import type { ImageProps } from 'next/image.js';
import type { useRouter } from 'next/navigation.js';
import type { NextRouter } from 'next/router.js';
import type { Args, UserValue } from '../../channel/events.ts';
import type * as Plain from '../react/index.ts';
import type { Spies } from './mocks/spies.ts';

/** The router of `next/navigation`, whose methods are spies. */
export type AppRouter = Spies<ReturnType<typeof useRouter>>;

/** The router of `next/router`, whose methods are spies. */
export type PagesRouter = Spies<Omit<NextRouter, 'events'>> & {
  events: Spies<NextRouter['events']>;
};

/** A segment of the address below the story's layout, or the name and value of a dynamic one. */
export type Segment = string | [name: string, value: string | string[]];

/** `parameters.nextjs.navigation`: where a story of the App Router is. */
export interface NavigationParameters {
  /** What `usePathname` gives. @default '/' */
  pathname?: string;
  /** What `useSearchParams` gives. @default none */
  query?: ConstructorParameters<typeof URLSearchParams>[0] | Record<string, unknown>;
  /** What `useSelectedLayoutSegments` and `useParams` give. @default none */
  segments?: Segment[] | Record<string, string | string[]>;
  [name: string]: UserValue;
}

/** `parameters.nextjs`. */
export interface NextParameters {
  /** Whether the story is in the App Router. @default false, for the Pages Router */
  appDirectory?: boolean;
  /** Where a story of the App Router is. @default at `/` */
  navigation?: NavigationParameters;
  /** The fields of the Pages Router, and the methods of either router. @default at `/` */
  router?: Partial<NextRouter>;
  /** Props for each `next/image`. @default none */
  image?: Partial<ImageProps>;
}

type WithNext<Annotations> = Annotations extends unknown
  ? Omit<Annotations, 'parameters'> & {
      parameters?: { nextjs?: NextParameters; [name: string]: UserValue };
    }
  : never;

/** A story file's default export, for a component or a type of args. */
export type Meta<Source = Args> = WithNext<Plain.Meta<Source>>;

/** A story of CSF 3. */
export type StoryObj<Source = Args> = WithNext<Plain.StoryObj<Source>>;

/** The default export of `.storybook/preview.*`. */
export type Preview = WithNext<Plain.Preview>;
