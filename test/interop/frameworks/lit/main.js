import { html, LitElement } from 'lit';

class CountButton extends LitElement {
  static properties = { count: { state: true } };

  constructor() {
    super();
    this.count = 0;
  }

  render() {
    return html`<button type="button" @click=${() => this.count++}>Count ${this.count}</button>`;
  }
}

customElements.define('count-button', CountButton);
