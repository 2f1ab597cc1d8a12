import { unstable_cache } from 'next/cache';
import { redirect, useRouter } from 'next/navigation';
import { getAppRouter, type Meta, type StoryObj } from 'previewkit/next';
import { expect, waitFor } from 'previewkit/test';
import { useEffect } from 'react';

export default { parameters: { nextjs: { appDirectory: true } } } satisfies Meta;

async function expectOneRedirect(href: string) {
  const { push, replace } = getAppRouter();
  await waitFor(() => expect([...push.mock.calls, ...replace.mock.calls]).toEqual([[href, {}]]));
}

function Guard() {
  useEffect(() => redirect('/effect'), []);
  return <p>Members only</p>;
}

export const InRender: StoryObj = {
  render: () => redirect('/sign-in;next=1'),
  play: () => expectOneRedirect('/sign-in;next=1'),
};

export const InEffect: StoryObj = {
  render: () => <Guard />,
  play: () => expectOneRedirect('/effect'),
};

export const InHandler: StoryObj = {
  render: () => (
    <button type="button" onClick={async () => redirect('/done')}>
      Go
    </button>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expectOneRedirect('/done');
  },
};

export const InAction: StoryObj = {
  render: () => (
    <form action={() => redirect('/thanks')}>
      <button type="submit">Send</button>
    </form>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expectOneRedirect('/thanks');
    await canvas.findByRole('button');
  },
};

export const AppHookInPages: StoryObj = {
  parameters: { nextjs: { appDirectory: false } },
  render: function Render() {
    return <p>{typeof useRouter().refresh}</p>;
  },
};

export const CachesAfterAReset: StoryObj = {
  render: () => <p>Cached</p>,
  play: async () => expect(await unstable_cache(async () => 7)()).toBe(7),
};
