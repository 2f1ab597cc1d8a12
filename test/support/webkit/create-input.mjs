/** WebDriver's codes for the keys that type no text. */
const KEY_CODES = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F10: '\uE03A',
};

function toKeyAction(type, key) {
  const value = key.length === 1 ? key : KEY_CODES[key];
  if (!value) throw new Error(`WebKit: add the code of the key ${key} to KEY_CODES.`);
  return { type, value };
}

const toPress = (key) => [toKeyAction('keyDown', key), toKeyAction('keyUp', key)];

/** A real mouse and keyboard, with the methods of Playwright's that the tests use. */
export function createInput({ send }) {
  const perform = (type, actions) => send('actions', { actions: [{ type, id: type, actions }] });
  const down = { type: 'pointerDown', button: 0 };
  const up = { type: 'pointerUp', button: 0 };
  let at = { x: 0, y: 0 };
  let turned = { deltaX: 0, deltaY: 0 };
  function moveTo(x, y) {
    at = { x: Math.round(x), y: Math.round(y) };
    return { type: 'pointerMove', duration: 0, ...at };
  }

  return {
    mouse: {
      move: (x, y) => perform('pointer', [moveTo(x, y)]),
      click: (x, y) => perform('pointer', [moveTo(x, y), down, up]),
      wheel(deltaX, deltaY) {
        // WebKit's driver scrolls by the difference from the last action, so it is given the total.
        turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
        return perform('wheel', [{ type: 'scroll', ...at, ...turned }]);
      },
    },
    keyboard: {
      down: (key) => perform('key', [toKeyAction('keyDown', key)]),
      up: (key) => perform('key', [toKeyAction('keyUp', key)]),
      press: (key) => perform('key', toPress(key)),
      type: (text) => perform('key', [...text].flatMap(toPress)),
    },
  };
}
