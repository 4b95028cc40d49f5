import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type ApiError, request } from '../state/api.ts';
import { closeMenu, type Menu, menu, type Option } from './open.ts';

const WIDTH = 300;
const HEIGHT = 380;
const MARGIN = 8;
const MOST_OPTIONS = 200;

export function MenuHost(): JSX.Element | null {
  return menu.value && <MenuView key={menu.value.key} shown={menu.value} />;
}

function MenuView({ shown }: { shown: Menu }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [place] = useState(() => placeBy(shown.anchor));
  const [text, setText] = useState(shown.text ?? '');
  const [wanted, setWanted] = useState(0);
  const [isEntered, setEntered] = useState(false);
  const { found, error, isBusy } = useFound(shown.lookUp?.(text.trim()));
  const options = shown.options(text.trim(), found).slice(0, MOST_OPTIONS);
  const active = Math.min(wanted, options.length - 1);

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector('input')?.select();
    return () => element?.close();
  }, []);
  const choose = (option: Option | undefined): void => {
    if (!option) return;
    if (!option.staysOpen) close();
    else dialog.current?.querySelector('input')?.select();
    option.run();
  };
  // Closing at once gives the focus back before an option acts on it.
  const close = (): void => {
    dialog.current?.close();
    closeMenu();
  };
  // Enter waits for the matches of what was typed, or it would choose among those of an earlier text.
  useLayoutEffect(() => {
    if (!isEntered || isBusy) return;
    setEntered(false);
    choose(options[active]);
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || !(step || event.key === 'Enter')) return;
    event.preventDefault();
    if (!step) setEntered(true);
    else if (options.length > 0) {
      const next = (active + step + options.length) % options.length;
      setWanted(next);
      document.getElementById(`option-${next}`)?.scrollIntoView({ block: 'nearest' });
    }
  };

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape does what a click on the backdrop does
    <dialog
      ref={dialog}
      class={place ? 'menu anchored' : 'menu'}
      style={place}
      aria-label={shown.title}
      aria-busy={isEntered}
      onCancel={close}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <p class="menu-title">{shown.title}</p>
      <input
        role="combobox"
        aria-label="Type to choose"
        aria-expanded={options.length > 0}
        aria-controls="options"
        aria-activedescendant={active < 0 ? undefined : `option-${active}`}
        autocomplete="off"
        dir="auto"
        placeholder={shown.placeholder ?? 'Type to find…'}
        value={text}
        onKeyDown={onKeyDown}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setWanted(0);
        }}
      />
      <div id="options" role="listbox" aria-label="Choices" hidden={options.length === 0}>
        {options.map((option, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the box above takes the keys
          <div
            key={index}
            id={`option-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            aria-checked={option.isChosen}
            onMouseDown={(event) => event.preventDefault()}
            onPointerMove={() => setWanted(index)}
            onClick={() => choose(option)}
          >
            {option.icon}
            <span class="option-text" dir="auto">
              {option.text}
            </span>
            {option.hint && <span class="option-hint">{option.hint}</span>}
            {option.shortcut && <kbd class="wide-only">{option.shortcut}</kbd>}
            {option.isChosen && <Check class="option-check" size={14} />}
          </div>
        ))}
      </div>
      {(error || (options.length === 0 && text && !isBusy)) && <p class="menu-note">{error ?? 'Nothing matches'}</p>}
      {shown.footer?.()}
    </dialog>
  );
}

function useFound(path: string | undefined): { found: never[]; error: string | undefined; isBusy: boolean } {
  const [answer, setAnswer] = useState<{ path?: string; found: never[]; error?: string }>({ found: [] });
  useEffect(() => {
    if (!path) return;
    const abandoned = new AbortController();
    const ask = (): unknown =>
      request<never[]>(path, { signal: abandoned.signal }).then(
        (found) => setAnswer({ path, found }),
        ({ message }: ApiError) => abandoned.signal.aborted || setAnswer({ path, found: [], error: message }),
      );
    const pause = setTimeout(ask, 60);
    return () => {
      clearTimeout(pause);
      abandoned.abort();
    };
  }, [path]);
  if (!path) return { found: [], error: undefined, isBusy: false };
  return { found: answer.found, error: answer.error, isBusy: answer.path !== path };
}

function placeBy(anchor: Element | undefined): JSX.CSSProperties | undefined {
  if (!anchor?.isConnected) return undefined;
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const [above, below] = [top - MARGIN, innerHeight - bottom - MARGIN];
  const isAbove = below < HEIGHT && above > below;
  return {
    left: `${Math.max(MARGIN, Math.min(left, innerWidth - WIDTH - MARGIN))}px`,
    ...(isAbove ? { bottom: `${innerHeight - top + 4}px` } : { top: `${bottom + 4}px` }),
    maxHeight: `${Math.min(HEIGHT, isAbove ? above : below)}px`,
  };
}
