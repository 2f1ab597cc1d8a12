import { EVENTS, type MeasureResult } from 'previewkit/measure';
import { useChannel, useState } from 'previewkit/preview-api';
import type { Meta, StoryObj } from 'previewkit/react';
import { STAGE } from './stage.tsx';

export default { title: 'Measure/Spacing', ...STAGE } satisfies Meta;

const tiles = ['Fern', 'Monstera', 'Aloe', 'Snake plant', 'Ivy', 'Calathea'].map((name) => (
  <div key={name} className="tile">
    {name}
  </div>
));

/** Alt-click one box, then point at another: one is apart, one overlaps, and one holds them all. */
export const Distances: StoryObj = {
  render: () => (
    <div className="tile" style={{ position: 'relative', width: 400, height: 180 }}>
      <button type="button" className="primary" style={{ position: 'absolute', top: 32, left: 40 }}>
        Add to basket
      </button>
      <div id="overlapping" className="tile" style={{ position: 'absolute', top: 56, left: 140 }}>
        New
      </div>
      <div id="apart" className="tile" style={{ position: 'absolute', top: 132, left: 280 }}>
        In stock
      </div>
    </div>
  ),
};

export const FlexGaps: StoryObj = {
  render: () => (
    <div
      className="plants"
      style={{ display: 'flex', flexWrap: 'wrap', gap: '24px 16px', width: 360 }}
    >
      {tiles}
    </div>
  ),
};

export const GridGaps: StoryObj = {
  render: () => (
    <div
      className="plants"
      style={{ display: 'grid', grid: '72px 72px / 1fr 1fr 1fr', gap: '32px 24px', width: 420 }}
    >
      {tiles}
    </div>
  ),
};

export const DesignGrid: StoryObj = {
  parameters: { measure: { grid: 8 } },
  render: () => (
    <div className="card" style={{ padding: '24px 32px 21px', marginLeft: 30 }}>
      Two of these values are off the 8 px grid.
    </div>
  ),
};

export const BothUnits: StoryObj = {
  parameters: { measure: { unit: 'both' } },
  render: () => <div className="card">Labels give pixels and rem together.</div>,
};

export const Request: StoryObj = {
  render: function Render() {
    const [answer, setAnswer] = useState('Nothing measured yet.');
    const emit = useChannel({
      [EVENTS.RESULT]: ({ measurements, error }: MeasureResult) =>
        setAnswer(error ? error.message : `Padding: ${JSON.stringify(measurements.padding)}`),
    });
    return (
      <>
        <div className="card">Measured from code.</div>
        <p>
          <output>{answer}</output>
        </p>
        <button type="button" className="primary" onClick={() => emit(EVENTS.REQUEST, '.card')}>
          Request
        </button>{' '}
        <button type="button" className="primary" onClick={() => emit(EVENTS.CLEAR)}>
          Clear
        </button>
      </>
    );
  },
};
