'use client';

import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChangeAddress } from './address';
import { button } from './button';
import { Link, type LinkProps } from './link';

const MENU_ITEM_CLASSES =
  'data-highlighted:bg-subtle data-disabled:pointer-events-none data-disabled:opacity-50 flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none [&_svg]:size-3.5 [&_svg]:shrink-0';

interface MenuProps extends Pick<Dropdown.DropdownMenuProps, 'open' | 'onOpenChange'> {
  /** A button. */
  trigger: ReactNode;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children, ...state }: MenuProps): ReactNode {
  return (
    <Dropdown.Root modal={false} {...state}>
      <Dropdown.Trigger asChild>{trigger}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="floating max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-44 overflow-y-auto p-1"
        >
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

export function MenuItem(props: Dropdown.DropdownMenuItemProps): ReactNode {
  return <Dropdown.Item className={MENU_ITEM_CLASSES} {...props} />;
}

export function MenuLink(props: LinkProps): ReactNode {
  return (
    <MenuItem asChild>
      <Link {...props} />
    </MenuItem>
  );
}

export function MenuSeparator(): ReactNode {
  return <Dropdown.Separator className="-mx-1 my-1 border-t" />;
}

interface ChoicesProps {
  heading?: string;
  value: string;
  choices: { value: string; label: string }[];
  onChoose: (value: string) => void;
}

export function MenuChoices({ heading, value, choices, onChoose }: ChoicesProps): ReactNode {
  return (
    <Dropdown.RadioGroup value={value} onValueChange={onChoose} aria-label={heading}>
      {heading && <Dropdown.Label className="px-2 py-1 text-xs text-muted">{heading}</Dropdown.Label>}
      {choices.map((choice) => (
        <Dropdown.RadioItem key={choice.value} value={choice.value} className={MENU_ITEM_CLASSES}>
          <span className="grow truncate">{choice.label}</span>
          <Dropdown.ItemIndicator>
            <Check className="text-accent" />
          </Dropdown.ItemIndicator>
        </Dropdown.RadioItem>
      ))}
    </Dropdown.RadioGroup>
  );
}

interface QueryMenuProps extends Pick<ChoicesProps, 'value' | 'choices'> {
  label: string;
  parameter: string;
}

/** Chooses the value of one parameter of the address. */
export function QueryMenu({ label, parameter, value, choices }: QueryMenuProps): ReactNode {
  const change = useChangeAddress();
  const trigger = (
    <button type="button" className={button('secondary', 'font-normal')}>
      <span className="sr-only">{label}</span>
      <span className="max-w-48 truncate">{choices.find((choice) => choice.value === value)?.label ?? value}</span>
      <ChevronDown className="text-muted" />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuChoices
        heading={label}
        value={value}
        choices={choices}
        onChoose={(chosen) => change({ [parameter]: chosen })}
      />
    </Menu>
  );
}
