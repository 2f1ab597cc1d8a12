import type { Meta, StoryObj } from 'previewkit/react';
import { createElement, useEffect, useRef } from 'react';
import { STAGE, usePriceTag } from './stage.tsx';

export default { title: 'Measure/Box model', ...STAGE } satisfies Meta;

/** Press M, or the ruler in the toolbar, and point at anything. */
export const Card: StoryObj = {
  render: () => <div className="card">Monstera deliciosa, in a 17 cm nursery pot.</div>,
};

export const DarkPage: StoryObj = { ...Card, parameters: { dark: true } };

export const Fractions: StoryObj = {
  render: () => (
    <div className="card" style={{ width: 200.5, padding: 10.6, margin: 7.25 }}>
      Padding of 10.6 px, and a margin of 7.25 px.
    </div>
  ),
};

export const SmallElements: StoryObj = {
  render: () => (
    <div className="row">
      <div className="dot" />
      <button type="button" className="primary" style={{ padding: '2px 8px', margin: 4 }}>
        Add
      </button>
    </div>
  ),
};

export const NegativeAndAutoMargins: StoryObj = {
  render: () => (
    <div className="tile" style={{ width: 400 }}>
      <div className="card" style={{ margin: '-20px auto 16px' }}>
        Centred, and pulled up by 20 px.
      </div>
    </div>
  ),
};

export const WrappedInline: StoryObj = {
  render: () => (
    <p className="note">
      Water it <mark>once the top five centimetres of soil are dry, and less in winter</mark> or the
      roots will rot.
    </p>
  ),
};

export const Scrollbars: StoryObj = {
  render: () => (
    <div className="row">
      {(['ltr', 'rtl'] as const).map((dir) => (
        <div key={dir} dir={dir} className="card" style={{ height: 120, overflow: 'scroll' }}>
          {'Bright, indirect light. '.repeat(12)}
        </div>
      ))}
    </div>
  ),
};

export const WritingModes: StoryObj = {
  render: () => (
    <div
      className="card"
      style={{ writingMode: 'vertical-rl', width: 120, height: 160, paddingBlockStart: 56 }}
    >
      These lines run downwards, and start on the right.
    </div>
  ),
};

export const CollapsedTable: StoryObj = {
  render: () => (
    <table>
      <thead>
        <tr>
          <th>Plant</th>
          <th>Pot</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>Boston fern</td>
          <td>14 cm</td>
        </tr>
        <tr>
          <td>Snake plant</td>
          <td>12 cm</td>
        </tr>
      </tbody>
    </table>
  ),
};

export const Svg: StoryObj = {
  name: 'SVG',
  render: () => (
    <svg className="tile" width="300" height="200" viewBox="0 0 150 100">
      <title>A pot and a sun</title>
      <rect x="30" y="35" width="60" height="40" fill="#c9784f" transform="rotate(-15 60 55)" />
      <circle cx="120" cy="25" r="12" fill="#f2c14e" stroke="#c9784f" strokeWidth="2" />
    </svg>
  ),
};

export const SlotsAndShadowRoots: StoryObj = {
  render: function Render() {
    usePriceTag();
    return createElement('price-tag', null, <div className="tile">Slotted through two roots</div>);
  },
};

export const DisabledAndUnclickable: StoryObj = {
  render: () => (
    <div style={{ position: 'relative', width: 'fit-content' }}>
      <button type="button" className="primary" disabled>
        Sold out
      </button>
      <span className="badge">0</span>
    </div>
  ),
};

export const ModalDialog: StoryObj = {
  render: function Render() {
    const dialog = useRef<HTMLDialogElement>(null);
    const open = () => dialog.current?.showModal();
    useEffect(() => dialog.current?.showModal(), []);
    return (
      <>
        <button type="button" className="primary" onClick={open}>
          Open
        </button>
        <dialog ref={dialog} aria-label="Order placed">
          <p className="card">The overlay stays above this dialog.</p>
        </dialog>
      </>
    );
  },
};

export const TallPage: StoryObj = {
  render: () => (
    <div
      className="card"
      style={{ height: 100_000, display: 'grid', alignContent: 'space-between' }}
    >
      <div className="tile">This page is 100,000 px tall.</div>
      <div className="tile">The end.</div>
    </div>
  ),
};
