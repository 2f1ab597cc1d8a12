import {
  awaited,
  call,
  type Expression,
  literal,
  member,
  method,
  name,
  object,
} from './expression.ts';
import {
  type ActStep,
  type CallsStep,
  DEFAULT_WAIT_MS,
  type OwnPlayStep,
  type Query,
  type QueryTarget,
  type State,
  type Step,
  type Target,
} from './step.ts';

const USER = name('userEvent');

const MATCHERS: Record<State, [matcher: string, isNegated?: boolean, ...args: Expression[]]> = {
  present: ['toBeInTheDocument'],
  absent: ['toBeInTheDocument', true],
  focused: ['toHaveFocus'],
  enabled: ['toBeEnabled'],
  clickable: ['toHaveStyle', true, literal('pointer-events: none')],
  checked: ['toBeChecked'],
  unchecked: ['toBeChecked', true],
};

const toTimeout = (wait = 0) =>
  wait > DEFAULT_WAIT_MS ? [object({ timeout: literal(wait) })] : [];

function ask(root: Expression, variant: string, query: Query, wait?: number): Expression {
  const options: Record<string, Expression> =
    query.name === undefined ? {} : { name: literal(query.name) };
  const timeout = toTimeout(wait);
  const rest = query.name !== undefined || timeout.length ? [object(options), ...timeout] : [];
  const asked = method(
    root,
    `${wait ? 'find' : variant}By${query.by}`,
    literal(query.text),
    ...rest,
  );
  return wait ? awaited(asked) : asked;
}

function toMatches({ isOutside, scope, query }: QueryTarget, variant: string, wait?: number) {
  const root = name(isOutside ? 'screen' : 'canvas');
  return ask(
    scope ? call(name('within'), ask(root, 'get', scope, wait)) : root,
    variant,
    query,
    wait,
  );
}

/** Only a query with one match can wait for it. Any other has a step before it that does. */
function toElement(target: Target, wait?: number): Expression {
  if ('query' in target) {
    if (!target.among) return toMatches(target, 'get', wait);
    return { kind: 'element', of: member(toMatches(target, 'getAll'), target.among.index) };
  }
  const root = target.isOutside ? member(name('document'), 'body') : name('canvasElement');
  if (!target.selector) return root;
  return { kind: 'element', of: method(root, 'querySelector', literal(target.selector)) };
}

const expectThat = (subject: Expression) => call(name('expect'), subject);

const eventually = (assertion: Expression, wait?: number) =>
  wait ? call(name('waitFor'), { kind: 'arrow', of: assertion }, ...toTimeout(wait)) : assertion;

function toAction({ action, target, value }: ActStep, wait?: number): Expression {
  const element = toElement(target, wait);
  const given: Expression = Array.isArray(value)
    ? { kind: 'array', items: value.map(literal) }
    : literal(value);
  if (action === 'rightClick')
    return method(USER, 'pointer', object({ keys: literal('[MouseRight]'), target: element }));
  if (action === 'change')
    return method(
      name('fireEvent'),
      'change',
      element,
      object({ target: object({ value: given }) }),
    );
  return method(USER, action, element, ...(value === undefined ? [] : [given]));
}

function toStateAssertion(state: State, target: Target, wait?: number): Expression {
  const [matcher, isNegated, ...args] = MATCHERS[state];
  const assert = (subject: Expression) =>
    method(isNegated ? member(expectThat(subject), 'not') : expectThat(subject), matcher, ...args);
  if ('query' in target && state === 'absent')
    return eventually(assert(toMatches(target, 'query')), wait);
  if ('query' in target && state === 'present') {
    if (!target.among) return assert(toElement(target, wait));
    const all = expectThat(toMatches(target, 'getAll'));
    return eventually(method(all, 'toHaveLength', literal(target.among.count)), wait);
  }
  const element = toElement(target);
  return eventually(assert(element.kind === 'element' ? element.of : element), wait);
}

const toSpy = (path: string[]): Expression =>
  path.reduce<Expression>(
    (of, key, depth) => ({ kind: 'member', of, key, isOptional: depth > 0 }),
    name('args'),
  );

function toCallsAssertion({ path, values, times }: CallsStep): Expression {
  const subject = expectThat(toSpy(path));
  if (values) return method(subject, 'toHaveBeenLastCalledWith', ...values);
  if (times) return method(subject, 'toHaveBeenCalledTimes', literal(times));
  return method(subject, 'toHaveBeenCalled');
}

function toOwnPlay({ exportName, isOptional, usesMount }: OwnPlayStep): Expression {
  // A function renders the story itself only if it destructures `mount`.
  const context: Expression = usesMount
    ? { kind: 'object', spread: name('context'), fields: [['mount', name('mount')]] }
    : name('context');
  return { kind: 'call', callee: member(name(exportName), 'play'), args: [context], isOptional };
}

function toCall(step: Step): Expression {
  switch (step.type) {
    case 'act':
      return toAction(step, step.wait);
    case 'keys':
      return method(USER, 'keyboard', literal(step.text));
    case 'tab':
      return method(USER, 'tab', ...(step.shift ? [object({ shift: literal(true) })] : []));
    case 'state':
      return toStateAssertion(step.state, step.target, step.wait);
    case 'calls':
      return eventually(toCallsAssertion(step), step.wait);
    case 'own-play':
      return toOwnPlay(step);
  }
}

export const toStatement = (step: Step): Expression => awaited(toCall(step));
