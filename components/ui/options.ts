// How a list of options looks, in the search box, the field picker and the command palette.

export const OPTION_CLASSES =
  'flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 aria-disabled:cursor-default aria-disabled:opacity-50 aria-selected:bg-subtle [&_svg]:size-3.5 [&_svg]:shrink-0';

export const OPTION_GROUP_CLASSES =
  '**:[[cmdk-group-heading]]:px-2 **:[[cmdk-group-heading]]:py-1 **:[[cmdk-group-heading]]:text-xs **:[[cmdk-group-heading]]:text-muted';

export const OPTION_FILTER_CLASSES = 'w-full border-b bg-transparent px-3 outline-none placeholder:text-muted';
