import type { Protocol } from 'devtools-protocol';
import type { Browser, Tab } from '../../../server/browser/browser.ts';
import {
  addScript,
  callScript,
  dismissDialogs,
  evaluate,
  printCall,
  resizePage,
  takePicture,
  watchCrash,
} from '../../../server/browser/page-calls.ts';
import { watchLoads } from '../../../server/browser/watch-loads.ts';
import { PREVIEW_PAGE } from '../../../server/vite/pages.ts';
import { CAPTURE_SCRIPT, type Capture, type ShotPlan } from '../../../stories/protocol/capture.ts';
import { DEFAULT_SIZE, type Size } from '../../../stories/protocol/session-host.ts';
import { ORIGIN } from './site-browser.ts';

/** With this, `isChromatic()` is true, by which stories leave out what cannot be compared. */
const ADDRESS = `${ORIGIN}/${PREVIEW_PAGE}?chromatic=true`;

/** What has loaded may load more, as a stylesheet does a font. */
const MAX_LOAD_ROUNDS = 3;

/** How deep a control's parts lie in it. */
const PART_DEPTH = 6;

export interface MatchedStyles {
  matched: Protocol.CSS.GetMatchedStylesForNodeResponse;
  /** The rules of what the browser builds the element from, such as a slider's thumb. */
  parts: Protocol.CSS.RuleMatch[];
  /** The address of each stylesheet, by its id. One that a script made has none. */
  sheets: ReadonlyMap<string, string>;
}

/** A tab that has the capture script in each page that it loads. */
export class CapturePage {
  /** Rejects if the page crashes. */
  readonly crashed: Promise<never>;
  private readonly tab: Tab;
  private readonly loads: ReturnType<typeof watchLoads>;
  private readonly sheets = new Map<string, string>();
  private readonly emulated = { size: '', media: '{}' };
  private inspects = false;

  private constructor(tab: Tab) {
    this.tab = tab;
    this.loads = watchLoads(tab);
    this.crashed = watchCrash(tab);
    dismissDialogs(tab);
    tab.on('CSS.styleSheetAdded', ({ header }) => {
      if (!header.isInline) this.sheets.set(header.styleSheetId, header.sourceURL);
    });
  }

  static async open(browser: Browser): Promise<CapturePage> {
    const tab = await browser.openTab();
    const page = new CapturePage(tab);
    await Promise.all([
      tab.send('Page.enable'),
      tab.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
      addScript(tab, CAPTURE_SCRIPT),
      tab.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
      tab.send('Emulation.setTimezoneOverride', { timezoneId: 'UTC' }),
      tab.send('Emulation.setLocaleOverride', { locale: 'en-US' }),
    ]);
    return page;
  }

  /** Loads the page anew, with empty storage. Resolves with whether it can be driven. */
  async load(): Promise<boolean> {
    const { tab } = this;
    await Promise.all([
      this.inspects && Promise.all([tab.send('CSS.disable'), tab.send('DOM.disable')]),
      this.emulate({ size: DEFAULT_SIZE, media: {} }),
      tab.send('Storage.clearDataForOrigin', {
        origin: ORIGIN,
        storageTypes: 'cookies,indexeddb,cache_storage',
      }),
    ]);
    this.inspects = false;
    this.sheets.clear();
    const { errorText } = await tab.send('Page.navigate', { url: ADDRESS });
    if (errorText) throw new Error(`The page could not be loaded: ${errorText}`);
    this.loads.forget();
    return this.call('isDriven');
  }

  /** Shows a story, and resolves when all of it has loaded and nothing moves. */
  async show(id: string, shot: ShotPlan): Promise<void> {
    if (await this.emulate(shot)) await this.call('passFrame');
    await this.call('open', id, shot);
    for (let round = 0; round < MAX_LOAD_ROUNDS && (await this.loads.wait()); round++)
      await this.call('settle');
  }

  call<Name extends keyof Capture>(
    name: Name,
    ...args: Parameters<Capture[Name]>
  ): Promise<Awaited<ReturnType<Capture[Name]>>> {
    return callScript(this.tab, CAPTURE_SCRIPT, name, args);
  }

  takePicture(size: Size, viewport: Size): Promise<string> {
    return takePicture(this.tab, size, viewport);
  }

  /** The rules that apply to one of the elements that were read last. */
  async readMatchedStyles(index: number, hasParts: boolean): Promise<MatchedStyles> {
    const { tab, sheets } = this;
    if (!this.inspects) {
      this.inspects = true;
      await Promise.all([tab.send('DOM.getDocument', { depth: 0 }), tab.send('CSS.enable')]);
    }
    const { objectId = '' } = await evaluate(tab, printCall(CAPTURE_SCRIPT, 'getNode', [index]));
    const { nodeId } = await tab.send('DOM.requestNode', { objectId });
    const [matched, parts] = await Promise.all([
      tab.send('CSS.getMatchedStylesForNode', { nodeId }),
      hasParts ? this.readParts(nodeId) : [],
    ]);
    return { matched, parts, sheets };
  }

  close(): Promise<void> {
    return this.tab.close();
  }

  private async readParts(nodeId: number): Promise<Protocol.CSS.RuleMatch[]> {
    const { tab } = this;
    const { node } = await tab.send('DOM.describeNode', {
      nodeId,
      depth: PART_DEPTH,
      pierce: true,
    });
    const listIds = ({ children = [] }: Protocol.DOM.Node): number[] =>
      children.flatMap((child) =>
        child.localName ? [child.backendNodeId, ...listIds(child)] : [],
      );
    const own = node.shadowRoots?.filter(({ shadowRootType }) => shadowRootType === 'user-agent');
    const { nodeIds } = await tab.send('DOM.pushNodesByBackendIdsToFrontend', {
      backendNodeIds: own?.flatMap(listIds) ?? [],
    });
    const all = await Promise.all(
      nodeIds.map((id) => tab.send('CSS.getMatchedStylesForNode', { nodeId: id })),
    );
    return all.flatMap(({ matchedCSSRules = [] }) => matchedCSSRules);
  }

  /** Resolves with whether anything has changed. */
  private async emulate(wanted: Pick<ShotPlan, 'size' | 'media'>): Promise<boolean> {
    const { tab, emulated } = this;
    const [size, media] = [JSON.stringify(wanted.size), JSON.stringify(wanted.media)];
    if (size === emulated.size && media === emulated.media) return false;
    Object.assign(emulated, { size, media });
    const { media: type, ...features }: ShotPlan['media'] = {
      'prefers-color-scheme': 'light',
      ...wanted.media,
    };
    await Promise.all([
      resizePage(tab, wanted.size),
      tab.send('Emulation.setEmulatedMedia', {
        media: type,
        features: Object.entries(features).map(([name, value]) => ({ name, value })),
      }),
    ]);
    return true;
  }
}
