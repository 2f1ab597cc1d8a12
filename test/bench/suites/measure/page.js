/** Fills the page with rows of cards, and counts the labels that any canvas is given. */
export function buildPage() {
  const height = Number(new URLSearchParams(location.search).get('height'));
  const create = (tag, text, style) => {
    const element = Object.assign(document.createElement(tag), { textContent: text });
    element.style.cssText = style;
    return element;
  };
  document.body.style.margin = '0';
  for (let y = 0; y < height; y += 100) {
    const row = create('div', '', 'display:flex;height:100px');
    for (let x = 0; x < 4; x++) {
      const style = 'flex:1;margin:10px;padding:16px;border:2px solid;font:14px sans-serif';
      row.append(create('div', `Product ${y / 25 + x}`, style));
    }
    document.body.append(row);
  }

  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  window.labels = 0;
  prototype.fillText = function (...args) {
    window.labels++;
    window.context = this;
    fillText.apply(this, args);
  };
}
