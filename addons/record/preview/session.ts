import {
  RESET_STORY_ARGS,
  STORY_ARGS_UPDATED,
  STORY_RENDER_PHASE_CHANGED,
  UPDATE_STORY_ARGS,
} from '../../../channel/core-events.ts';
import type { Args, ErrorReport } from '../../../channel/events.ts';
import { listen } from '../../../channel/listen.ts';
import { listenFirst } from '../../api/listen-first.ts';
import type { StoryContext } from '../../api/preview/types.ts';
import { printPlay } from '../code/print-play.ts';
import type { Step } from '../code/step.ts';
import { type Command, RECORD_STATE, type Recording, type RecordState } from '../protocol.ts';
import { checkSteps } from './check-steps.ts';
import type { RecordHost, ShownStory, TestLibrary } from './host.ts';
import { PasswordFields } from './password-fields.ts';
import { Recorder } from './recorder.ts';

const REPORT_DELAY_MS = 100;
const MESSAGE_LENGTH = 1500;

const PRESSES = ['pointerdown', 'keydown', 'click'];

const EXPOSED =
  'The recording was dropped, because text that you typed turned out to be a password. Record again, and hide the password before you type it.';

const IN_VARIANT =
  'Only the marked frame is recorded. Save the recording before you close the variants view.';

interface Take extends Pick<Recording, 'status' | 'failure' | 'notes' | 'testModule'> {
  story: ShownStory;
  library: TestLibrary;
  steps: Step[];
  /** The changed controls that each mount starts from. The story may change them as it is used. */
  args: Args;
  recorder?: Recorder;
}

/** Without the roles and the markup that Testing Library adds. */
const shorten = ({ message }: ErrorReport) =>
  message
    .replace(/\n\n(Here are the|There are no accessible|Ignored nodes)[\s\S]*/, '')
    .slice(0, MESSAGE_LENGTH)
    .trim();

const hasSelector = (step: Step) => 'target' in step && 'selector' in step.target;

/** Keeps one recording, from the press on Record until it is saved or discarded. */
export class RecordSession {
  private readonly host: RecordHost;
  private readonly passwords = new PasswordFields();
  private take: Take | undefined;
  private problem: { storyId: string; message: string } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: RecordHost) {
    this.host = host;
    host.onLateArgs((args) => this.take?.recorder?.noteArgs(args));
    listen(host.channel, {
      [host.actionEvent]: (action: unknown) => this.take?.recorder?.noteAction(action),
      [STORY_ARGS_UPDATED]: () => this.doubt(),
      [STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) => {
        if (newPhase !== 'loading') return;
        this.passwords.forget();
        this.doubt();
      },
    });
    listenFirst(({ type }) => PRESSES.includes(type) && this.passwords.scan());
  }

  async obey(command: Command): Promise<void> {
    const story = this.host.getStory();
    const take = this.take?.story.id === story?.id ? this.take : undefined;
    const isIdle = take && ['passed', 'failed', 'unchecked'].includes(take.status);
    if (command.type === 'start' && story) await this.start(story, command.afterPlay);
    else if (command.type === 'discard') this.discard();
    else if (command.type === 'forget') this.drop();
    else if (command.type === 'stop' && take?.recorder) {
      this.finish(take);
      if (take === this.take) await this.check(take);
    } else if ((command.type === 'check' || command.type === 'remove') && isIdle && story) {
      if (command.type === 'remove') take.steps.splice(command.line, 1);
      Object.assign(take, { story, args: this.readArgs(story) });
      await this.check(take);
    }
    this.report();
  }

  /** The changed controls, less any into which the story has put a password. */
  private readArgs({ id }: ShownStory): Args {
    const changed = Object.entries(this.host.getChangedArgs(id));
    return Object.fromEntries(changed.filter(([, value]) => !this.passwords.isIn(value)));
  }

  private restoreArgs({ story: { id: storyId }, args }: Take): void {
    const { channel } = this.host;
    const current = this.host.getChangedArgs(storyId);
    const names = Object.keys({ ...current, ...args });
    if (names.every((name) => name in args && Object.is(current[name], args[name]))) return;
    channel.emit(RESET_STORY_ARGS, { storyId });
    if (Object.keys(args).length) channel.emit(UPDATE_STORY_ARGS, { storyId, updatedArgs: args });
  }

  private async start(story: ShownStory, afterPlay: boolean): Promise<void> {
    const loaded = await this.host.loadLibrary();
    if (this.host.getStory()?.id !== story.id) return;
    this.drop();
    const steps = afterPlay && story.ownPlay ? [story.ownPlay.step] : [];
    const args = this.readArgs(story);
    const take: Take = { ...loaded, story, steps, args, status: 'starting', notes: [] };
    this.take = take;
    this.report();
    this.restoreArgs(take);
    const verdict = await this.host.mountToRecord(steps.length > 0, (context) => {
      if (take === this.take && take.status === 'starting') this.record(take, context);
    });
    if (take !== this.take || take.status !== 'starting') return;
    this.drop();
    if (verdict.status !== 'failed') return;
    const message = `The story failed before the recording could start: ${shorten(verdict.error)}`;
    this.problem = { storyId: story.id, message };
  }

  private record(take: Take, context: StoryContext): void {
    take.status = 'recording';
    take.recorder = new Recorder({
      library: take.library,
      context,
      passwords: this.passwords,
      onChange: () => {
        this.timer ??= setTimeout(() => this.report(), REPORT_DELAY_MS);
      },
      onExposed: () => {
        this.discard();
        this.problem = { storyId: take.story.id, message: EXPOSED };
        this.report();
      },
    });
    // An edit, or another story. The steps so far are kept.
    context.abortSignal.addEventListener('abort', async () => {
      if (!take.recorder) return;
      this.finish(take);
      await undefined;
      if (take === this.take) this.restoreArgs(take);
      this.report();
    });
    window.focus();
    this.report();
  }

  private finish(take: Take): void {
    const { recorder } = take;
    if (!recorder) return;
    take.recorder = undefined;
    take.steps.push(...recorder.finish());
    take.notes = recorder.listNotes();
    take.status = 'unchecked';
  }

  private async check(take: Take): Promise<void> {
    const { story, library } = take;
    if (take.steps.every(({ type }) => type === 'own-play')) {
      this.discard();
      this.problem = { storyId: story.id, message: 'Nothing was recorded.' };
      return;
    }
    take.status = 'checking';
    take.failure = undefined;
    this.report();
    const { steps, verdict, line, detail } = await checkSteps(take.steps, {
      library,
      names: story.ownPlay ? { [story.ownPlay.step.exportName]: story.ownPlay.exported } : {},
      mount: async (play) => {
        if (take !== this.take || this.host.getStory()?.id !== story.id) return { status: 'left' };
        this.restoreArgs(take);
        return this.host.mountToCheck(play);
      },
    });
    if (take !== this.take) return;
    this.restoreArgs(take);
    take.steps = steps;
    take.status = verdict.status === 'left' ? 'unchecked' : verdict.status;
    if (verdict.status === 'failed')
      take.failure = { message: [shorten(verdict.error), detail].filter(Boolean).join('\n'), line };
  }

  /** A pass holds only for the code and the controls that it was run with. */
  private doubt(): void {
    if (this.take?.status !== 'passed') return;
    this.take.status = 'unchecked';
    this.report();
  }

  private drop(): void {
    const { take } = this;
    this.take = undefined;
    this.problem = undefined;
    if (!take) return;
    take.recorder?.stop();
    take.recorder = undefined;
    if (take.status === 'recording' || take.status === 'checking') this.restoreArgs(take);
  }

  private discard(): void {
    const isShown = !!this.take && this.take.story.id === this.host.getStory()?.id;
    this.drop();
    if (isShown) this.host.restore();
  }

  private listNotes(take: Take, steps: Step[]): string[] {
    const controls = Object.keys(take.args).join(', ');
    const globals = take.status === 'failed' ? this.host.listChangedGlobals().join(', ') : '';
    const { isVariant } = this.host;
    const [ownArgs, ownGlobals] = isVariant
      ? ['the args of this frame', 'the globals of this frame']
      : ['the controls that you changed', 'your changes in the toolbar'];
    return [
      isVariant ? IN_VARIANT : '',
      ...(take.recorder?.listNotes() ?? take.notes),
      controls && `It starts from ${ownArgs}, which are saved with it: ${controls}.`,
      globals && `Like a test, the check runs without ${ownGlobals}: ${globals}.`,
      steps.some(hasSelector)
        ? 'An element has no role, label or text to find it by, so a CSS selector stands in.'
        : '',
    ].filter(Boolean);
  }

  private describe(take: Take): Recording {
    const { status, failure, testModule, story } = take;
    const steps = [...take.steps, ...(take.recorder?.listSteps() ?? [])];
    return {
      status,
      failure,
      testModule,
      play: printPlay(steps, story.isTypeScript),
      afterPlay: steps[0]?.type === 'own-play',
      notes: this.listNotes(take, steps),
    };
  }

  private report(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { take, problem } = this;
    const story = this.host.getStory();
    if (!story) return;
    const otherwise = story.hasPlay ? 'out of reach' : 'none';
    this.host.channel.emit(RECORD_STATE, {
      storyId: story.id,
      ownPlay: story.ownPlay ? 'callable' : otherwise,
      recording: take?.story.id === story.id ? this.describe(take) : undefined,
      problem: problem?.storyId === story.id ? problem.message : undefined,
    } satisfies RecordState);
  }
}
