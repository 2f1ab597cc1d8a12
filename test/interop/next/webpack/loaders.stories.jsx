import { basename } from 'node:path';
import getConfig from 'next/config';
import { expect } from 'storybook/test';
import styles from './card.module.scss';
import care from './care.txt';
import Leaf from './icons/leaf.svg';

export default {};

export const Loaders = {
  render: () => (
    <p className={styles.card}>
      <Leaf data-testid="leaf" />
      {care}
    </p>
  ),
  async play({ canvas }) {
    await expect(canvas.getByTestId('leaf')).toHaveAttribute('width', '1em');
    const style = { color: 'rgb(0, 64, 0)', padding: '12px', margin: '3px' };
    await expect(canvas.getByText('Water weekly')).toHaveStyle(style);
  },
};

export const NodeModules = {
  render: () => (
    <p>
      {[
        basename('/a/b'),
        Buffer.from('fern').toString('hex'),
        getConfig().publicRuntimeConfig.shop,
      ].join()}
    </p>
  ),
  play: ({ canvas }) => canvas.findByText('b,6665726e,open'),
};
