'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, useRef, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { OPTION_CLASSES } from '@/components/ui/options';
import { isTyping, useShortcut } from '@/components/ui/use-shortcut';
import { complete, slotAt } from '@/src/search/completion';
import { useSuggestions } from './use-suggestions';

interface SearchInputProps {
  /** The search in the address. It replaces what was typed whenever it changes. */
  search: string;
  placeholder: string;
  /** The element that explains a fault, if there is one. */
  faultId: string | undefined;
  onSearch: (search: string) => void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** A combobox that completes the term at the caret. Enter searches, unless the arrow keys have picked a suggestion. */
export function SearchInput({ search, placeholder, faultId, onSearch }: SearchInputProps): ReactNode {
  const t = useTranslations('search');
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState({ of: search, text: search });
  const [caret, setCaret] = useState(0);
  const [suggesting, setSuggesting] = useState(false);
  // By its text, since a late reply may move it in the list.
  const [picked, setPicked] = useState<string | null>(null);
  if (draft.of !== search) setDraft({ of: search, text: search });

  const slot = slotAt(draft.text, caret);
  const suggestions = useSuggestions(suggesting ? slot : null);
  const active = suggestions.findIndex(({ text }) => text === picked);
  const open = suggestions.length > 0;

  const suggest = (wanted: boolean): void => {
    setSuggesting(wanted);
    setPicked(null);
  };
  const followCaret = ({ currentTarget }: SyntheticEvent<HTMLInputElement>): void => {
    setCaret(currentTarget.selectionStart ?? 0);
  };
  const accept = (choice: string): void => {
    const edit = complete(draft.text, slot, choice);
    flushSync(() => {
      setDraft({ of: search, text: edit.search });
      setCaret(edit.caret);
      suggest(slot.field === null);
    });
    input.current?.setSelectionRange(edit.caret, edit.caret);
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const step = STEPS[event.key];
    const choice = suggestions[active];
    if (step) {
      setSuggesting(true);
      // Past either end lies the typed text.
      const places = suggestions.length + 1;
      setPicked(suggestions[((active + 1 + step + places) % places) - 1]?.text ?? null);
    } else if (choice && (event.key === 'Enter' || event.key === 'Tab')) {
      accept(choice.text);
    } else if (event.key === 'Enter') {
      suggest(false);
      onSearch(draft.text.trim());
    } else if (event.key === 'Escape' && open) {
      suggest(false);
    } else {
      return;
    }
    event.preventDefault();
  };
  useShortcut(
    (event) => event.key === '/' && !event.metaKey && !isTyping(event),
    () => {
      input.current?.focus();
      input.current?.setSelectionRange(draft.text.length, draft.text.length);
      suggest(true);
    },
  );

  return (
    <>
      <Search aria-hidden className="absolute top-2.25 left-2.5 size-3.5 text-muted" />
      <input
        ref={input}
        role="combobox"
        aria-label={t('label')}
        aria-keyshortcuts="/"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={listId}
        aria-activedescendant={active >= 0 ? `${listId}-${active}` : undefined}
        aria-invalid={faultId !== undefined}
        aria-describedby={faultId}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="search"
        placeholder={placeholder}
        value={draft.text}
        onChange={(event) => {
          setDraft({ of: search, text: event.currentTarget.value });
          followCaret(event);
          suggest(true);
        }}
        onSelect={followCaret}
        onClick={() => suggest(true)}
        onBlur={() => suggest(false)}
        onKeyDown={handleKey}
        className="input px-8"
      />
      <ul
        id={listId}
        role="listbox"
        aria-label={t('suggestions')}
        hidden={!open}
        // The focus stays in the input.
        onMouseDown={(event) => event.preventDefault()}
        className="absolute top-9 left-0 floating w-full max-w-lg p-1"
      >
        {suggestions.map(({ text, label }, index) => (
          <li
            key={text}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => accept(text)}
            className={`${OPTION_CLASSES} justify-between hover:bg-subtle`}
          >
            <code className="truncate">{text.trim() ? text : `"${text}"`}</code>
            {label && <span className="max-w-1/2 shrink-0 truncate text-muted">{label}</span>}
          </li>
        ))}
      </ul>
    </>
  );
}
