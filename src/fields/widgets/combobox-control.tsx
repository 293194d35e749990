"use client";

import { useCombobox, type Environment } from "downshift";
import { useEffect, useState, type ChangeEvent, type KeyboardEvent, type ReactNode, type UIEvent } from "react";
import { takeEscape } from "../../dom/escape.js";
import { byGroup } from "../../headless/by-group.js";
import type { Choice } from "../../headless/choices.js";
import { useSearch } from "../../headless/option-search.js";
import { Icon } from "../../ui/icon.js";
import type { Bound } from "../binding.js";
import { ICON_BUTTON } from "../icon-button.js";
import { environmentOf } from "./combobox-environment.js";
import type { Choices } from "./use-choices.js";

export interface ComboboxControlProps extends Bound {
  choices: Choices;
  text: string;
  query: string | undefined;
  onQuery(query: string | undefined): void;
  /** The box that this one replaces had focus. */
  takesFocus: boolean;
}

/** Options are drawn this many at a time, as the list is scrolled. */
const PAGE = 50;

/** It opens in place rather than in a portal, so a modal dialog treats it as its own. */
const POPUP =
  "sf:absolute sf:inset-x-0 sf:top-full sf:z-50 sf:mt-1 sf:box-border sf:rounded-md sf:border sf:border-solid sf:border-border " +
  "sf:bg-popover sf:p-1 sf:text-sm sf:text-foreground sf:shadow-md";
const OPTION =
  "sf:flex sf:cursor-default sf:items-center sf:justify-between sf:gap-2 sf:rounded-sm sf:px-2 sf:py-1.5 sf:wrap-anywhere sf:*:shrink-0 " +
  "sf:aria-disabled:opacity-50 sf:data-active:bg-accent sf:data-active:outline-1 sf:data-active:-outline-offset-1 sf:data-active:outline-ring";

export function ComboboxControl({
  binding,
  choices,
  text,
  query,
  onQuery,
  takesFocus,
}: ComboboxControlProps): ReactNode {
  const { field, kit, id } = binding;
  const { ui, store, language } = kit;
  const { host } = store;
  const { messages } = language;
  const { status } = choices;
  const many = field.node.kind === "list";
  const [drawn, setDrawn] = useState(PAGE);
  const [environment, setEnvironment] = useState<Environment>();
  useEffect(() => setEnvironment(environmentOf(host.byId(id))), [host, id]);

  const ask = (next: string | undefined): void => {
    onQuery(next);
    setDrawn(PAGE);
  };
  const { matches, created, isPicked, pick, finish } = useSearch(binding, choices, query, ask);
  const items = [...matches.slice(0, drawn), ...(created ? [created] : [])];

  const { isOpen, highlightedIndex, closeMenu, getInputProps, getMenuProps, getItemProps, getToggleButtonProps } =
    useCombobox<Choice>({
      id,
      ...(environment && { environment }),
      inputId: id,
      labelId: `${id}-label`,
      items,
      inputValue: text,
      selectedItem: null,
      initialIsOpen: takesFocus && query !== undefined,
      itemToString: (choice) => choice?.label ?? "",
      isItemDisabled: (choice) => choice?.disabled === true,
      onSelectedItemChange: ({ selectedItem }) => selectedItem && pick(selectedItem),
      onHighlightedIndexChange: (changes) => changes.highlightedIndex >= drawn - 5 && setDrawn(drawn + PAGE),
      stateReducer(state, { type, changes }) {
        const { InputBlur, InputChange, InputKeyDownEnter, ItemClick } = useCombobox.stateChangeTypes;
        if (binding.locked) return state;
        // Leaving the box picks nothing, though an option may be under the pointer.
        if (type === InputBlur) return { ...changes, selectedItem: null };
        if (type === InputChange) return { ...changes, highlightedIndex: changes.inputValue?.trim() ? 0 : -1 };
        return many && changes.selectedItem && (type === InputKeyDownEnter || type === ItemClick)
          ? { ...changes, isOpen: true, highlightedIndex: query ? -1 : state.highlightedIndex }
          : changes;
      },
    });

  useEffect(() => void (takesFocus && host.byId(id)?.focus()), [takesFocus, host, id]);
  useEffect(() => {
    if (!isOpen) return;
    host.byId(`${id}-menu`)?.parentElement?.scrollIntoView?.({ block: "nearest" });
    return takeEscape(host.form, () => {
      closeMenu();
      onQuery(undefined);
    });
  }, [isOpen, closeMenu, onQuery, host, id]);

  const input = getInputProps({
    ...binding.control(status === "failed" && "options"),
    readOnly: binding.readOnly,
    placeholder: binding.placeholder,
    className: "sf:pe-10!",
    onChange: (event: ChangeEvent<HTMLInputElement>) => ask(event.target.value),
    onKeyDown(event: KeyboardEvent) {
      // Downshift would clear the box on Escape, and keep the key from a dialog. Home and End belong to the text.
      const stale = event.key === "Enter" && isOpen && status === "loading";
      if (stale) event.preventDefault();
      if (stale || ["Escape", "Home", "End"].includes(event.key))
        Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    },
    onBlur() {
      finish();
      binding.leave();
    },
  });
  const option = (choice: Choice): ReactNode => {
    const index = items.indexOf(choice);
    return (
      <div
        key={choice.text}
        {...getItemProps({ item: choice, index, "aria-selected": isPicked(choice) })}
        aria-labelledby={choice.description && `${id}-label-${index}`}
        aria-describedby={choice.description && `${id}-about-${index}`}
        className={OPTION}
        data-active={index === highlightedIndex ? "" : undefined}
      >
        {choice.icon && (
          <span aria-hidden className="sf:flex">
            {choice.icon}
          </span>
        )}
        <span className="sf:min-w-0 sf:flex-1">
          <span id={`${id}-label-${index}`}>{choice.label}</span>
          {choice.description && (
            <span id={`${id}-about-${index}`} className="sf:block sf:text-xs sf:text-muted-foreground">
              {choice.description}
            </span>
          )}
        </span>
        {isPicked(choice) && <Icon name="check" />}
      </div>
    );
  };
  const onScroll = ({ currentTarget: list }: UIEvent): void => {
    if (drawn < matches.length && list.scrollTop + list.clientHeight * 2 > list.scrollHeight) setDrawn(drawn + PAGE);
  };
  const footer =
    status === "loading"
      ? messages.loading
      : !items.length
        ? choices.none
        : matches.length > drawn && messages.moreOptions(matches.length - drawn);

  return (
    <div data-slot="combobox" className="sf:relative sf:flex sf:items-center">
      <ui.Input {...binding.withInputProps(input)} name={undefined} />
      <span className="sf:absolute sf:end-0.5 sf:flex">
        <ui.Button {...getToggleButtonProps({ disabled: binding.locked })} {...ICON_BUTTON}>
          <Icon name="chevron" className="sf:text-muted-foreground" />
          <span className="sf:sr-only">{messages.showOptions(binding.label)}</span>
        </ui.Button>
      </span>
      <div className={POPUP} hidden={!isOpen || status === "failed"}>
        <div
          {...getMenuProps({ onScroll })}
          aria-multiselectable={many || undefined}
          hidden={!items.length}
          className="sf:max-h-60 sf:overflow-y-auto"
        >
          {isOpen &&
            byGroup(items).map(([group, members]) =>
              group === undefined ? (
                members.map(option)
              ) : (
                <div key={group} role="group" aria-label={group}>
                  <div aria-hidden className="sf:px-2 sf:py-1.5 sf:text-xs sf:text-muted-foreground">
                    {group}
                  </div>
                  {members.map(option)}
                </div>
              ),
            )}
        </div>
        {isOpen && footer && <div className="sf:px-2 sf:py-1.5 sf:text-muted-foreground">{footer}</div>}
      </div>
      <span role="status" className="sf:sr-only">
        {isOpen && status === "ready" && messages.optionCount(matches.length)}
      </span>
    </div>
  );
}
