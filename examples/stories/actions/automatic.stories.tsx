import { action, withActions } from 'previewkit/actions';
import type { Meta, StoryObj } from 'previewkit/react';
import { useEffect } from 'react';
import { Button } from '../../components/button.tsx';
import { withShop } from '../showcase/with-shop.tsx';

interface ReminderProps {
  onShow?(): void;
  onWater?(reminder: { plant: string; litres: number }): void;
  onSnooze?(days: number): void;
}

function Reminder({ onShow, onWater, onSnooze }: ReminderProps) {
  useEffect(() => void onShow?.(), [onShow]);
  return (
    <section className="card form stack">
      <h1>The monstera is thirsty</h1>
      <p className="muted">It was last watered nine days ago.</p>
      <div className="row end">
        <Button onClick={() => onSnooze?.(2)}>Snooze</Button>
        <Button onClick={() => onWater?.({ plant: 'monstera', litres: 0.5 })}>Water</Button>
      </div>
    </section>
  );
}

const meta = {
  title: 'Actions/Automatic',
  component: Reminder,
  parameters: { layout: 'fullscreen' },
  decorators: [withShop],
} satisfies Meta<typeof Reminder>;

export default meta;

type Story = StoryObj<typeof meta>;

/** `onWater` has a name of its own, and `onSnooze` matches the pattern. Rows start open. */
export const FromArgTypes: Story = {
  argTypes: { onWater: { action: 'watered' }, onSnooze: {} },
  parameters: { actions: { argTypesRegex: '^on[A-Z]', expandLevel: 1 } },
};

/** `withActions` logs DOM events, with no handler in the component. */
export const Handles: Story = {
  decorators: [withActions],
  parameters: { actions: { handles: ['click button', 'onSnooze'] } },
};

/** A call during the first render outlives the clear that comes with the story. */
export const OnMount: Story = {
  args: { onShow: action('shown') },
};
