import { EVENT_ID } from '../../../../addons/actions/constants.ts';
import { readField } from '../../../../addons/api/read-field.ts';
import type {
  RecordHost,
  ShownStory,
  TestLibrary,
  Verdict,
} from '../../../../addons/record/preview/host.ts';
import { RecordSession } from '../../../../addons/record/preview/session.ts';
import { ARG_TYPES_UPDATED, type ArgTypesUpdate } from '../../../../channel/arg-types-event.ts';
import {
  PLAY_FUNCTION_THREW_EXCEPTION,
  STORY_THREW_EXCEPTION,
} from '../../../../channel/core-events.ts';
import type { ErrorReport, Globals } from '../../../../channel/events.ts';
import { listen } from '../../../../channel/listen.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import { isFactory } from '../../../../stories/csf/read-story-export.ts';
import { importTestPackage } from '../../../../stories/import-test-package.ts';
import { getOwnTestPackages, type TestPackage } from '../../../../stories/own-test-packages.ts';
import type { PreparedStory } from '../../../../stories/prepare-story.ts';
import type { Preview } from '../../../../stories/preview.ts';
import type { StoryEntry } from '../../../../stories/protocol/catalog.ts';
import { prepareSpies } from '../../../../stories/spies.ts';
import { STORY_FINISHED, UNHANDLED_ERRORS } from '../../../../stories/storybook-events.ts';
import { usesMount } from '../../../../stories/uses-mount.ts';
import { VARIANT_ATTRIBUTE } from '../../variants-protocol.ts';

/** The built-in tools' globals, which change only what is around a story. */
const TOOL_GLOBALS = ['a11y', 'backgrounds', 'measureEnabled', 'outline', 'viewport', 'vision'];

const FAILED_REPORT = { name: 'Error', message: 'A check after play reported a failure.' };

interface Shown {
  entry: StoryEntry;
  exports: object;
  story: PreparedStory;
}

export interface RecordStage {
  channel: ChannelLike;
  preview: Preview;
  getShown(): Shown | undefined;
}

function describeStory({ entry, exports, story }: Shown): ShownStory {
  const { id, exportName, importPath, subtype } = entry;
  const exported = readField(exports, exportName);
  const isOptional = !isFactory(exported, 'Story');
  // In CSF 3, a story that inherits its meta's `play` does not have it.
  const isCallable = story.play && subtype !== 'test' && readField(exported, 'play');
  const step = {
    type: 'own-play',
    exportName,
    isOptional,
    usesMount: usesMount(story.play),
  } as const;
  return {
    id,
    isTypeScript: /\.[cm]?tsx?$/.test(importPath),
    hasPlay: !!story.play,
    ownPlay: isCallable ? { step, exported } : undefined,
  };
}

function describeLibrary(test: TestPackage): Awaited<ReturnType<RecordHost['loadLibrary']>> {
  const isOwn = getOwnTestPackages().some(({ fn }) => fn === test.fn);
  // Storybook 9 renamed the package, and added this export.
  const storybooks = 'uninstrumentedUserEvent' in test ? 'storybook/test' : '@storybook/test';
  return {
    library: test as typeof test & TestLibrary,
    testModule: isOwn ? 'previewkit/test' : storybooks,
  };
}

export function createSession({ channel, preview, getShown }: RecordStage): RecordSession {
  /** It has the workbench's own verdict, so an error that comes just after `play` fails it too. */
  async function mount(changes: Partial<PreparedStory>, globals?: Globals): Promise<Verdict> {
    let error: ErrorReport | undefined;
    let verdict: Verdict = { status: 'left' };
    const note = (report?: ErrorReport) => {
      error ??= report;
    };
    const stop = listen(channel, {
      [STORY_THREW_EXCEPTION]: note,
      [PLAY_FUNCTION_THREW_EXCEPTION]: note,
      [UNHANDLED_ERRORS]: ([first]: ErrorReport[]) => note(first),
      [STORY_FINISHED]: ({ status }) => {
        verdict =
          status === 'success'
            ? { status: 'passed' }
            : { status: 'failed', error: error ?? FAILED_REPORT };
      },
    });
    await preview.remount(changes, globals);
    stop();
    return verdict;
  }
  const listChangedGlobals = () =>
    Object.keys(preview.listChanges().globals).filter((name) => !TOOL_GLOBALS.includes(name));

  let test: TestPackage | undefined;

  return new RecordSession({
    channel,
    actionEvent: EVENT_ID,
    isVariant: !!frameElement?.hasAttribute(VARIANT_ATTRIBUTE),
    async loadLibrary() {
      test = await importTestPackage();
      return describeLibrary(test);
    },
    onLateArgs: (listener) =>
      channel.on(ARG_TYPES_UPDATED, ({ args, initialArgs }: ArgTypesUpdate) => {
        const parameters = getShown()?.story.info.parameters;
        if (!test || !parameters) return;
        prepareSpies(test, { args, initialArgs, parameters });
        listener(args);
      }),
    listChangedGlobals,
    getStory() {
      const shown = getShown();
      return shown && describeStory(shown);
    },
    getChangedArgs: (storyId) => new Map(preview.listChanges().args).get(storyId) ?? {},
    mountToRecord: (runsOwnPlay, onReady) =>
      mount({ afterEach: [onReady], ...(!runsOwnPlay && { play: undefined }) }),
    mountToCheck(play) {
      const { initialGlobals, storyGlobals } = getShown()?.story ?? {};
      const initial = listChangedGlobals().map((name) => [name, initialGlobals?.[name]]);
      return mount(
        { play },
        { ...preview.globals, ...Object.fromEntries(initial), ...storyGlobals },
      );
    },
    restore() {
      const shown = getShown();
      if (shown) void preview.show(shown.story);
    },
  });
}
