import * as events from '../../../channel/core-events.ts';
import type { ErrorReport } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { addNodeImport } from '../../../stories/page/add-node-import.ts';
import { describeError } from '../../../stories/page/describe-fault.ts';
import { showMode } from '../../../stories/page/layout.ts';
import { type Notice, showNotice } from '../../../stories/page/notice.ts';
import type { IndexEntry, StoryEntry } from '../../../stories/protocol/catalog.ts';
import { STORY_FINISHED, UNHANDLED_ERRORS } from '../../../stories/storybook-events.ts';

const FOCUS_ADVICE =
  'The story lost the focus while it played, which cuts typing short. Run it again, and click nothing meanwhile.';

interface Showing {
  story: StoryEntry | undefined;
  /** On a docs page, each story shows its own fault. */
  isDocs: boolean;
  hasSelection: boolean;
}

/** Keeps the one notice over the page, and makes it follow the verdict on the story. */
export class StoryNotices {
  private readonly getShowing: () => Showing;
  private remove: (() => void) | undefined;

  constructor(channel: ChannelLike, getShowing: () => Showing) {
    this.getShowing = getShowing;
    let threw = false;
    let lostFocus = false;
    addEventListener('blur', () => {
      lostFocus = true;
    });
    const recover = () => {
      threw = false;
      this.show(undefined);
    };
    const describe = (toHeading: (name: string) => string, error: ErrorReport) => {
      const { story } = getShowing();
      return describeError(toHeading(`“${story?.name}”`), story?.importPath ?? '', error);
    };
    listen(channel, {
      [events.STORY_THREW_EXCEPTION]: (error) => {
        const { story, isDocs } = getShowing();
        if (isDocs) return;
        threw = true;
        const notice = describe((name) => `The story ${name} threw an error`, error);
        this.show(notice);
        if (story) void this.traceNodeImport(notice, story, true);
      },
      [events.PLAY_FUNCTION_THREW_EXCEPTION]: (error) => {
        // The story's own error is the cause, and says more.
        if (threw || getShowing().isDocs) return;
        const plays = getShowing().story?.tags.some(
          (tag) => tag === 'play-fn' || tag === 'test-fn',
        );
        const what = plays ? 'The play function' : 'A play or afterEach function';
        const notice = describe((name) => `${what} of ${name} failed`, error);
        this.show({
          ...notice,
          detail: undefined,
          advice: lostFocus ? FOCUS_ADVICE : undefined,
          kind: 'banner',
        });
      },
      [UNHANDLED_ERRORS]: ([error]: [ErrorReport]) => {
        if (threw) return;
        this.show({ ...describe((name) => `The story ${name} failed`, error), kind: 'banner' });
      },
      [STORY_FINISHED]: ({ status }) => {
        if (status === 'success' && this.remove && getShowing().story) recover();
      },
      [events.STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) => {
        if (newPhase === 'playing') lostFocus = false;
        if (newPhase === 'loading' && !getShowing().isDocs) recover();
      },
      // New args or globals, or an edit, can mend a story that threw.
      [events.STORY_RENDERED]: () => threw && !getShowing().isDocs && recover(),
    });
  }

  /** Replaces the notice, or removes it. */
  show(notice: Notice | undefined): void {
    this.remove?.();
    this.remove = notice && showNotice(notice);
    if (!notice || notice.kind === 'banner') showMode('main');
    else if (notice.kind === 'info' && !this.getShowing().hasSelection) showMode('nopreview');
    else showMode('errordisplay');
  }

  /** Adds the chain of imports to a notice, if there is one and the notice is still on show. */
  async traceNodeImport(notice: Notice, { importPath }: IndexEntry, hasLoaded = false) {
    const { remove } = this;
    const fuller = await addNodeImport(notice, importPath, hasLoaded);
    if (fuller !== notice && remove === this.remove) this.show(fuller);
  }
}
