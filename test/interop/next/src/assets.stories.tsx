import type { Meta, StoryObj } from '@storybook/nextjs-vite';
import dynamic from 'next/dynamic';
import { Inter } from 'next/font/google';
import localFont from 'next/font/local';
import Image from 'next/image';
import { expect, waitFor, within } from 'storybook/test';
import leaf from '@/leaf.svg';

const inter = Inter({ subsets: ['latin'], variable: '--inter' });
const own = localFont({ src: './own.woff2' });
const LazyNote = dynamic(() => import('@/lazy-note'), { ssr: false });

export default {} satisfies Meta;

export const Images: StoryObj = {
  parameters: { nextjs: { image: { loading: 'eager' } } },
  render: () => (
    <p>
      <Image src={leaf} alt="Leaf" />
      <Image src="/pot.svg" width={80} height={60} alt="Pot" />
      {`${leaf.width} by ${leaf.height}`}
    </p>
  ),
  async play({ canvasElement }) {
    for (const image of within(canvasElement).getAllByRole<HTMLImageElement>('img')) {
      await expect(image).toHaveAttribute('loading', 'eager');
      await image.decode();
    }
  },
};

export const Fonts: StoryObj = {
  render: () => (
    <>
      <p className={inter.className}>From Google</p>
      <p className={own.className}>Our own</p>
    </>
  ),
  async play({ canvasElement }) {
    const getFont = (text: string) =>
      getComputedStyle(within(canvasElement).getByText(text)).fontFamily;
    await expect(getFont('From Google')).toBe('Inter');
    await expect(await document.fonts.load(`1em ${getFont('Our own')}`)).toHaveLength(1);
  },
};

export const Compiled: StoryObj = {
  render: () => (
    <div>
      <h1>{process.env.SHOP_NAME}</h1>
      <LazyNote />
      <style jsx>{'h1 { color: rgb(0, 128, 0); }'}</style>
    </div>
  ),
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await expect(canvas.getByText('Greenhouse')).toHaveStyle({ color: 'rgb(0, 128, 0)' });
    await waitFor(() => canvas.getByText('Loaded late'), { timeout: 20_000 });
  },
};
