import { type Meta, onNavigate, type StoryObj } from 'previewkit/tanstack';
import { expect, mocked } from 'storybook/test';
import { Route } from '../routes/_member/plants.$plantId.tsx';
import { getMember, listPlants, waterPlant } from '../server/functions.ts';
import { PLANTS } from './plants.ts';

const meta = {
  title: 'Plant page',
  parameters: { tanstack: { router: { route: Route, params: { plantId: 'fern' } } } },
  beforeEach() {
    mocked(getMember).mockResolvedValue('guest');
    mocked(listPlants).mockResolvedValue(PLANTS);
  },
} satisfies Meta<typeof Route>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Watered: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Water it' }));
    await expect(waterPlant).toHaveBeenCalledWith({ data: 'fern' });
  },
};

export const Unknown: Story = {
  parameters: { tanstack: { router: { params: { plantId: 'triffid' } } } },
};

export const SignedOut: Story = {
  beforeEach() {
    mocked(getMember).mockResolvedValue(undefined);
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('heading')).toHaveTextContent('Members only');
    await expect(onNavigate).toHaveBeenCalledWith(expect.objectContaining({ to: '/sign-in' }));
  },
};

export const WithOverrides: Story = {
  parameters: {
    tanstack: {
      router: {
        routeOverrides: {
          '/_member': { beforeLoad: () => ({ member: 'head gardener' }) },
          '/_member/plants/$plantId': { loader: () => ({ ...PLANTS[1], waterings: 40 }) },
        },
      },
    },
  },
};
