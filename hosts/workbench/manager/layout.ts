import { createStore } from '../../../addons/api/manager/store.ts';
import { omit } from '../../../addons/api/records.ts';
import { getSharedState } from '../../../addons/api/shared-state.ts';
import { DEFAULT_LAYOUT, FULLSCREEN, type Layout, readLayoutQuery } from './layout-options.ts';
import { loadChoices, saveChoices } from './settings.ts';

export type ColorScheme = 'light' | 'dark';

export interface LayoutState extends Layout {
  /** What `theme` comes to now, on this system. */
  colorScheme: ColorScheme;
}

/** Who has a say in the layout. Each one overrules those before it. */
const SOURCES = ['project', 'user', 'story', 'visit', 'fullscreen'] as const;
type Source = (typeof SOURCES)[number];

/** The workbench's layout. A toggle with no argument switches to the other state. */
export class LayoutStore {
  private readonly sources: Record<Source, Partial<Layout>> = {
    project: {},
    user: loadChoices(),
    story: {},
    visit: readLayoutQuery(new URLSearchParams(location.search)),
    fullscreen: {},
  };
  private addonsTheme: Layout['theme'] | undefined;
  private readonly prefersDark = matchMedia('(prefers-color-scheme: dark)');
  private readonly state = createStore(this.compute());
  readonly get = this.state.get;
  readonly subscribe = this.state.subscribe;

  constructor() {
    this.prefersDark.addEventListener('change', () => this.update());
  }

  /** Adds to the project's settings, which apply where the user has not chosen. */
  setDefaults(layout: Partial<Layout>): void {
    Object.assign(this.sources.project, layout);
    this.update();
  }

  /** Replaces what the current story asks for. */
  setForStory(layout: Partial<Layout>): void {
    this.sources.story = layout;
    this.update();
  }

  /** Changes the layout until the page is loaded again. */
  setForVisit(layout: Partial<Layout>): void {
    Object.assign(this.sources.visit, layout);
    this.sources.fullscreen = omit(this.sources.fullscreen, Object.keys(layout));
    this.update();
  }

  /** Follows an addon's switch between light and dark. A repeat does not undo the user's choice. */
  switchTheme(theme: Layout['theme']): void {
    if (theme === this.addonsTheme) return;
    this.addonsTheme = theme;
    this.setForVisit({ theme });
  }

  /** Changes the layout as the user does, and stores that. */
  readonly choose = (layout: Partial<Layout>): void => {
    for (const source of ['story', 'visit', 'fullscreen'] as const)
      this.sources[source] = omit(this.sources[source], Object.keys(layout));
    saveChoices(Object.assign(this.sources.user, layout));
    this.update();
  };

  /** As in Storybook, full screen is when neither the story list nor the panels show. */
  isFullscreen(): boolean {
    return !this.get().showNav && !this.get().showPanel;
  }

  /** Leaving full screen brings back what showed before, or else both parts. */
  toggleFullscreen(isOn = !this.isFullscreen()): void {
    if (isOn === this.isFullscreen()) return;
    this.sources.fullscreen = isOn ? { ...FULLSCREEN } : {};
    const { showNav, showPanel } = this.compute();
    if (isOn || showNav || showPanel) this.update();
    else this.setForVisit({ showNav: true, showPanel: true });
  }

  toggleNav(showNav = !this.get().showNav): void {
    if (!this.get().singleStory) this.choose({ showNav });
  }

  togglePanel(showPanel = !this.get().showPanel): void {
    this.choose({ showPanel });
  }

  toggleToolbar(showToolbar = !this.get().showToolbar): void {
    this.setForVisit({ showToolbar });
  }

  togglePanelPosition(position?: Layout['panelPosition']): void {
    const other = this.get().panelPosition === 'right' ? 'bottom' : 'right';
    this.choose({ panelPosition: position ?? other });
  }

  private compute(): LayoutState {
    const layout = { ...DEFAULT_LAYOUT };
    for (const source of SOURCES) Object.assign(layout, this.sources[source]);
    const system = this.prefersDark.matches ? 'dark' : 'light';
    return {
      ...layout,
      showNav: layout.showNav && !layout.singleStory,
      colorScheme: layout.theme === 'auto' ? system : layout.theme,
    };
  }

  private update(): void {
    const next = this.compute();
    if (JSON.stringify(next) !== JSON.stringify(this.get())) this.state.set(next);
  }
}

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'workbench-layout': LayoutStore;
  }
}

export const getLayoutStore = (): LayoutStore =>
  getSharedState('workbench-layout', () => new LayoutStore());
