import { type Meta, onNavigate, type StoryObj } from 'previewkit/tanstack';
import { expect, mocked } from 'storybook/test';
import { Route } from '../routes/index.tsx';
import { listPlants } from '../server/functions.ts';
import { PLANTS } from './plants.ts';

const meta = {
  title: 'Plant list',
  tags: ['autodocs'],
  parameters: { tanstack: { router: { route: Route } } },
  beforeEach() {
    mocked(listPlants).mockResolvedValue(PLANTS);
  },
} satisfies Meta<typeof Route>;

export default meta;
type Story = StoryObj<typeof meta>;

export const All: Story = {};

export const ForShade: Story = {
  parameters: { tanstack: { router: { query: { light: 'Shade' } } } },
};

export const OpensAPlant: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: 'Aloe vera' }));
    await expect(onNavigate).toHaveBeenCalledWith(
      expect.objectContaining({ to: '/plants/$plantId', params: { plantId: 'aloe' } }),
    );
  },
};
