import { getAppRouter, getPagesRouter, type Meta, type StoryObj } from 'previewkit/next';

const Price = ({ amount }: { amount: number }) => <p>{amount}</p>;

const meta = {
  component: Price,
  parameters: { layout: 'centered', nextjs: { appDirectory: true } },
} satisfies Meta<typeof Price>;

export const InShop: StoryObj<typeof meta> = {
  args: { amount: 3 },
  parameters: { nextjs: { navigation: { query: { page: 2 }, segments: ['shop', ['id', '7']] } } },
};
export const WrongRouter: StoryObj<typeof meta> = {
  args: { amount: 3 },
  // @ts-expect-error A path is text.
  parameters: { nextjs: { router: { asPath: 7 } } },
};
// @ts-expect-error The amount is required.
export const NoAmount: StoryObj<typeof meta> = {};

getAppRouter().push.mockClear();
// @ts-expect-error `push` resolves with a boolean.
getPagesRouter().push.mockResolvedValue('done');
