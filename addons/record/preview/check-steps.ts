import type { StoryContext } from '../../api/preview/types.ts';
import { readField } from '../../api/read-field.ts';
import type { Expression } from '../code/expression.ts';
import { IMPORTS, PARAMETERS } from '../code/print-play.ts';
import { runExpression, type Scope } from '../code/run-expression.ts';
import { type CallsStep, DEFAULT_WAIT_MS, type Step } from '../code/step.ts';
import { toStatement } from '../code/to-statement.ts';
import { describeArguments, loosen, printValues, TYPES } from '../code/values.ts';
import type { Play, TestLibrary, Verdict } from './host.ts';

const MAX_PATIENCE_MS = 5000;
/** A run that has to change a step proves nothing, so another follows. */
const MOST_RUNS = 5;

export interface CheckOptions {
  library: TestLibrary;
  /** What else the steps name, such as the story whose `play` they call. */
  names: Scope;
  /** Mounts the story afresh, and plays it. */
  mount(play: Play): Promise<Verdict>;
}

export interface CheckResult {
  /** The steps of the last run. If it passed, it ran just these. */
  steps: Step[];
  verdict: Verdict;
  /** The index of the step that failed. */
  line?: number;
  /** What the spy of that step was last called with. */
  detail?: string;
}

const pick = (from: object, names: string[]) =>
  Object.fromEntries(names.map((name) => [name, readField(from, name)]));

/** What to try in the place of a step that failed. None of these errors comes after an event. */
function listRemedies(step: Step, error: unknown): Step[][] {
  const message = String(readField(error, 'message'));
  if (step.type === 'act' && message.includes('pointer-events'))
    return [
      [{ type: 'state', state: 'clickable', target: step.target, wait: DEFAULT_WAIT_MS }, step],
    ];
  const isQueryError = /Unable to find|Found multiple/.test(message);
  if (step.type !== 'state' && step.type !== 'calls' && !(step.type === 'act' && isQueryError))
    return [];
  const remedies: Step[] = step.wait ? [] : [{ ...step, wait: DEFAULT_WAIT_MS }];
  if ('target' in step && 'query' in step.target && step.target.fallback && isQueryError) {
    const { isOutside, fallback } = step.target;
    remedies.push({ ...step, target: { isOutside, query: fallback } });
  }
  if ((step.wait ?? 0) < MAX_PATIENCE_MS) remedies.push({ ...step, wait: MAX_PATIENCE_MS });
  return remedies.map((each) => [each]);
}

function readLastCall({ path }: CallsStep, args: unknown): Expression[] | undefined {
  const spy = path.reduce(readField, args);
  const call = readField(readField(spy, 'mock'), 'lastCall');
  return Array.isArray(call) ? describeArguments(call) : undefined;
}

/** One run of the steps. It mends those that only a faster hand or a new id has made fail. */
class Run {
  readonly done: Step[] = [];
  /** Whether each step has passed as it was written. */
  isClean = true;
  private readonly lastCalls: Map<Step, Expression[]>;
  private scope: Scope = {};
  private signal: AbortSignal | undefined;
  /** How many of the given steps it has got past. */
  taken = 0;
  failure: Pick<CheckResult, 'line' | 'detail'> = {};

  constructor(lastCalls: Map<Step, Expression[]>) {
    this.lastCalls = lastCalls;
  }

  async play(steps: Step[], { library, names }: CheckOptions, context: StoryContext) {
    const globals = { ...TYPES, document };
    this.scope = { ...globals, ...names, ...pick(library, IMPORTS), ...pick(context, PARAMETERS) };
    this.signal = context.abortSignal;
    for (const step of steps) {
      try {
        this.done.push(...(await this.take(step)));
      } catch (error) {
        this.failure = { line: this.done.length, detail: this.describeCall(step) };
        throw error;
      }
      this.taken++;
    }
  }

  private async attempt(steps: Step[]): Promise<{ error: unknown } | undefined> {
    try {
      for (const step of steps) await runExpression(toStatement(step), this.scope);
      return undefined;
    } catch (error) {
      if (this.signal?.aborted) throw error;
      return { error };
    }
  }

  private async take(step: Step): Promise<Step[]> {
    const failure = await this.attempt([step]);
    if (!failure) return [step];
    this.isClean = false;
    const earlier = this.lastCalls.get(step);
    const remedies = listRemedies(step, failure.error);
    for (const remedy of remedies) {
      // A call with other values has come, so a long wait is of no use.
      if (remedy[0]?.wait === MAX_PATIENCE_MS && this.readValues(step)) continue;
      if (!(await this.attempt(remedy))) return remedy;
    }
    const values = this.readValues(step);
    if (step.type !== 'calls' || !step.values || !values) throw failure.error;
    if (!earlier) {
      // The next run shows which of them differ each time.
      this.lastCalls.set(step, values);
      return [step];
    }
    const looser = { ...step, values: loosen(step.values, earlier, values) };
    const isSame = printValues(looser.values) === printValues(step.values);
    if (isSame || (await this.attempt([looser]))) throw failure.error;
    return [looser];
  }

  private describeCall(step: Step): string | undefined {
    if (step.type !== 'calls' || !step.values) return undefined;
    const values = this.readValues(step);
    return values ? `Its last call had ${printValues(values)}.` : 'It was not called.';
  }

  private readValues(step: Step): Expression[] | undefined {
    return step.type === 'calls' && step.values ? readLastCall(step, this.scope.args) : undefined;
  }
}

/** Runs the steps on fresh mounts, until one run fails or passes without a change to them. */
export async function checkSteps(recorded: Step[], options: CheckOptions): Promise<CheckResult> {
  const lastCalls = new Map<Step, Expression[]>();
  const usesMount = recorded.some((step) => step.type === 'own-play' && step.usesMount);
  let steps = recorded;
  for (let count = 0; count < MOST_RUNS; count++) {
    const [run, given] = [new Run(lastCalls), steps];
    const play = (context: StoryContext) => run.play(given, options, context);
    const verdict = await options.mount(Object.assign(play, { usesMount }));
    steps = [...run.done, ...given.slice(run.taken)];
    if (verdict.status !== 'passed') return { steps, verdict, ...run.failure };
    if (run.isClean) return { steps, verdict };
  }
  const message = `The story behaved differently in each of ${MOST_RUNS} runs.`;
  return { steps, verdict: { status: 'failed', error: { name: 'Error', message } } };
}
