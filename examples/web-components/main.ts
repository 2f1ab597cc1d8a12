import { css, html, LitElement } from 'lit';

class WateringTimer extends LitElement {
  static override properties = { days: { type: Number } };

  static override styles = css`
    :host { display: grid; place-content: center; height: 60vh; font: 16px Inter, system-ui, sans-serif; }
    div { display: flex; align-items: center; gap: 16px; padding: 24px; border: 1px solid #d8dfd7; border-radius: 12px; }
    output { padding: 8px 12px; font-weight: 600; }
    button { padding: 8px 16px; border: 0; border-radius: 8px; background: #1f6b47; color: white; font: inherit; }
  `;

  declare days: number;

  constructor() {
    super();
    this.days = 7;
  }

  private change(step: number): void {
    this.days = Math.max(1, this.days + step);
    this.dispatchEvent(
      new CustomEvent('days-change', { bubbles: true, detail: { days: this.days } }),
    );
  }

  override render() {
    return html`<div>
      <button @click=${() => this.change(-1)}>Sooner</button>
      <output>Water every ${this.days} days</output>
      <button @click=${() => this.change(1)}>Later</button>
    </div>`;
  }
}

customElements.define('watering-timer', WateringTimer);
