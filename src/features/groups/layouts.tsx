"use client";

import { useEffect, type ReactNode } from "react";
import { labelOf, useSignal, type Field } from "../../feature-api/core.js";
import { focusRing, Icon, onDemand, useFocusKept, useHydrated, useKit } from "../../feature-api/web.js";
import { ErrorCount } from "./error-count.js";
import { OpenGroups } from "./open-groups.js";

export interface ShownGroup {
  index: number;
  id: string;
  title: string;
  description: string | undefined;
  fields: ReactNode;
}

interface LayoutProps {
  object: Field;
  groups: readonly ShownGroup[];
}

function Description({ id, description }: ShownGroup): ReactNode {
  const { ui } = useKit();
  return description && <ui.FieldDescription id={`${id}-about`}>{description}</ui.FieldDescription>;
}

const title = (object: Field, group: ShownGroup): ReactNode => (
  <>
    <span id={`${group.id}-name`}>{group.title}</span> <ErrorCount object={object} group={group.index} />
  </>
);

const FRAMES = {
  sections: "sf:not-last:mb-2",
  cards: "sf:box-border sf:rounded-lg sf:border sf:border-solid sf:border-border sf:p-4 sf:shadow-xs",
};

export function Sections({ object, groups }: LayoutProps): ReactNode {
  const { ui } = useKit();
  return groups.map((group) => (
    <div
      key={group.index}
      data-slot="group"
      className={FRAMES[object.node.meta.groupAs === "cards" ? "cards" : "sections"]}
    >
      <ui.FieldSet
        aria-labelledby={`${group.id}-name`}
        aria-describedby={group.description && `${group.id}-about`}
        className="sf:gap-4!"
      >
        <ui.FieldLegend className={group.description ? "sf:mb-0.5!" : undefined}>{title(object, group)}</ui.FieldLegend>
        <Description {...group} />
        {group.fields}
      </ui.FieldSet>
    </div>
  ));
}

/** A closed panel keeps its fields, and shows them where there is no JavaScript to open it. */
function usePanels({ object, groups }: LayoutProps): {
  opened: readonly number[];
  set(group: number, open?: boolean): void;
  panel(open: boolean): { hidden: boolean; className: string };
} {
  const state = useKit().store.use(OpenGroups);
  useSignal(state.signal);
  const hydrated = useHydrated();
  const opened = state.among(
    object,
    groups.map(({ index }) => index),
  );
  useEffect(() => {
    for (const group of state.among(
      object,
      groups.map(({ index }) => index),
    ))
      state.keep(object, group);
  });
  return {
    opened,
    set: (group, open) => state.set(object, group, open),
    panel: (open) => ({
      hidden: hydrated && !open,
      className: `sf:flex-col sf:gap-4 ${open ? "sf:flex" : hydrated ? "" : "sf:hidden sf:noscript:flex"}`,
    }),
  };
}

const BARE = `sf:m-0 sf:box-border sf:flex sf:cursor-pointer sf:items-center sf:gap-1.5 sf:border sf:border-solid sf:border-transparent sf:bg-transparent sf:font-[inherit] sf:text-sm sf:font-medium sf:wrap-anywhere ${focusRing}`;
const TABS =
  "sf:flex sf:flex-wrap sf:gap-x-1 sf:border-0 sf:border-b sf:border-solid sf:border-border sf:outline-none sf:noscript:hidden";
const TAB =
  `${BARE} sf:relative sf:min-h-10 sf:rounded-t-md sf:px-2.5 sf:py-1 sf:text-muted-foreground sf:hover:text-foreground sf:aria-selected:text-foreground ` +
  "sf:after:absolute sf:after:-inset-x-px sf:after:-bottom-0.5 sf:after:border-0 sf:after:border-solid sf:after:border-primary sf:aria-selected:after:border-b-2";

const useTabList = /* @__PURE__ */ onDemand(() => import("./tab-list.js"));

export function Tabs({ object, groups }: LayoutProps): ReactNode {
  const { store, language } = useKit();
  const { opened, set, panel } = usePanels({ object, groups });
  const TabList = useTabList()?.TabList;
  useFocusKept(store.host, TabList);
  const open = opened[0]!;
  const list = { className: TABS, "aria-label": object.node.label ? labelOf(object, language) : undefined };

  const tabs = groups.map((group) => (
    <button
      key={group.index}
      id={`${group.id}-tab`}
      type="button"
      role="tab"
      aria-selected={group.index === open}
      aria-controls={group.id}
      className={TAB}
      onClick={() => set(group.index)}
    >
      {title(object, group)}
    </button>
  ));
  return (
    <div data-slot="tabs" className="sf:flex sf:min-w-0 sf:flex-col sf:gap-5">
      {TabList ? (
        <TabList
          {...list}
          tabs={tabs}
          open={open}
          onOpen={(group) => set(group)}
          dir={language.messages.dir ?? "ltr"}
        />
      ) : (
        <div role="tablist" {...list}>
          {tabs}
        </div>
      )}
      {groups.map((group) => (
        <div
          key={group.index}
          id={group.id}
          role="tabpanel"
          aria-labelledby={`${group.id}-name`}
          data-slot="group"
          {...panel(group.index === open)}
        >
          {!TabList && (
            <div
              className="sf:hidden sf:font-semibold sf:before:content-[attr(data-title)] sf:noscript:block"
              data-title={group.title}
            />
          )}
          <Description {...group} />
          {group.fields}
        </div>
      ))}
    </div>
  );
}

export function Accordion({ object, groups }: LayoutProps): ReactNode {
  const { opened, set, panel } = usePanels({ object, groups });
  return (
    <div data-slot="accordion">
      {groups.map((group) => {
        const open = opened.includes(group.index);
        const { hidden, className } = panel(open);
        return (
          <div key={group.index} data-slot="group" className="sf:border-0 sf:border-b sf:border-solid sf:border-border">
            <button
              type="button"
              aria-expanded={open}
              aria-controls={group.id}
              className={`${BARE} sf:w-full sf:rounded-md sf:px-0 sf:py-3 sf:text-start sf:text-foreground`}
              onClick={() => set(group.index, !open)}
            >
              {title(object, group)}
              <Icon
                name="chevron"
                className={`sf:ms-auto sf:shrink-0 sf:text-muted-foreground ${open ? "sf:rotate-180" : ""}`}
              />
            </button>
            <div
              id={group.id}
              role="group"
              aria-labelledby={`${group.id}-name`}
              hidden={hidden}
              className={`${className} sf:pb-4`}
            >
              <Description {...group} />
              {group.fields}
            </div>
          </div>
        );
      })}
    </div>
  );
}
