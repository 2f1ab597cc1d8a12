import type { ReactNode } from 'react';

/** One choice in the menu of a `MenuButton`. */
export interface MenuItem {
  title: string;
  /** Drawn before the title. @default none */
  icon?: ReactNode;
  /** Small text after the title, such as a size. @default none */
  note?: string;
  /** Whether it is the choice in force. Leave it out for a command. @default a command */
  checked?: boolean;
  /** A heading over this item and the next ones that have the same. @default none */
  group?: string;
  /** Runs when the user chooses it. */
  onSelect(): void;
}

export interface MenuButtonProps {
  /** What the menu chooses, such as "Locale". It names the button, and shows if there is no icon. */
  label: string;
  items: MenuItem[];
  /** Drawn in the button. @default the label */
  icon?: ReactNode;
  /** The name of the choice in force, shown in the button. @default none */
  value?: string;
  /** The button's tooltip. @default its label and value */
  description?: string;
  /** Whether the button stands out, as a tool that is switched on does. @default false */
  active?: boolean;
  /** Whether the story sets the value. The menu then says so, and takes no choice. @default false */
  fixed?: boolean;
}
