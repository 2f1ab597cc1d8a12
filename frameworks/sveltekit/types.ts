// SvelteKit's own types are left out, since they only exist in a project that it has generated files for.

/** The `page` of `$app/state`. */
export interface Page {
  data: Record<string, unknown>;
  error: object | null;
  form: unknown;
  params: Record<string, string>;
  route: { id: string | null };
  shallow: object | null;
  state: object;
  status: number;
  url: URL;
}

interface NavigationTarget {
  params?: Record<string, string> | null;
  route?: { id: string | null };
  url: URL;
}

/** The `navigating` of `$app/state`, and what a callback of `afterNavigate` gets. */
export interface Navigation {
  from: NavigationTarget | null;
  to: NavigationTarget | null;
  type: 'enter' | 'form' | 'leave' | 'link' | 'goto' | 'popstate' | null;
  willUnload: boolean | null;
  delta?: number | null;
  shallow?: boolean;
  complete: Promise<void> | null;
}

/** The functions of `$app/navigation` that a story's parameters can answer. */
export interface Navigators {
  goto(url: string | URL, options?: object): unknown;
  invalidate(resource: string | URL | ((url: URL) => boolean)): unknown;
  invalidateAll(): unknown;
  pushState(url: string | URL, state: object): unknown;
  replaceState(url: string | URL, state: object): unknown;
}

type OnLink = (href: string, event: MouseEvent) => unknown;

/** The value of `parameters.sveltekit_experimental`. */
export interface SvelteKitParameters {
  /** The values of `$app/state`. @default an empty page, and no navigation */
  state?: {
    page?: Partial<Page>;
    navigating?: Partial<Navigation>;
    updated?: { current?: boolean };
  };
  /** The values of `$app/stores`. @default those of `$app/state` */
  stores?: { page?: object; navigating?: object | null; updated?: boolean };
  /** What to call for each function, and the argument for `afterNavigate`. @default none */
  navigation?: Partial<Navigators> & { afterNavigate?: object };
  /** What `use:enhance` calls for a submit, in place of the form's own function. @default none */
  forms?: { enhance?(event: SubmitEvent): unknown };
  /** What to call for a click on a link, by its `href` or by a pattern for that. @default none */
  hrefs?: Record<string, OnLink | { callback?: OnLink; asRegex?: boolean }>;
}

/** What a form would send to the server. */
export interface FormSubmission {
  action: URL;
  formData: FormData;
  formElement: HTMLFormElement;
  submitter: HTMLElement | null;
}

/** What a form's action answers. */
export type ActionResult =
  | { type: 'success' | 'failure'; status: number; data?: object }
  | { type: 'redirect'; status: number; location: string }
  | { type: 'error'; status?: number; error: unknown };
