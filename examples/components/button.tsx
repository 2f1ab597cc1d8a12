import type { ComponentProps } from 'react';

export interface ButtonProps extends ComponentProps<'button'> {
  tone?: 'plain' | 'primary' | 'danger';
}

export const Button = ({ tone = 'plain', ...props }: ButtonProps) => (
  <button type="button" className={tone === 'plain' ? 'button' : `button ${tone}`} {...props} />
);
