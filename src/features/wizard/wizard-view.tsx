"use client";

import type { ReactNode } from "react";
import { KitContext } from "../../feature-api/core.js";
import { SchemaFields, SubmitButton, useHydrated, useKit } from "../../feature-api/web.js";
import { Navigation } from "./navigation.js";
import { Review } from "./review.js";
import { useStepKit } from "./step-fields.js";
import { StepList } from "./step-list.js";
import type { WizardStep } from "./step-titles.js";
import { useWizard } from "./use-wizard.js";

/** Shown only where there is no JavaScript, so a page that is about to hydrate does not flash every step. */
const WITHOUT_SCRIPT = "sf:hidden sf:noscript:contents";

function StepView({ step, open, children }: { step: WizardStep; open: boolean; children: ReactNode }): ReactNode {
  const kit = useKit();
  const { host } = kit.store;
  const wizard = kit.store.use(Navigation);
  const { index, title, description } = step;
  const narrowed = useStepKit(kit, index);
  const id = host.idOf(open ? "step" : `step-${index}`);
  return (
    <KitContext.Provider value={narrowed}>
      <div className="sf:grid sf:gap-1">
        <h2 id={id} tabIndex={-1} className="sf:m-0 sf:text-lg sf:font-semibold sf:wrap-anywhere sf:outline-none">
          {title}
        </h2>
        {description && <p className="sf:m-0 sf:text-sm sf:text-muted-foreground">{description}</p>}
      </div>
      {index === wizard.steps.length && <Review />}
      {children}
    </KitContext.Provider>
  );
}

/** The open step, with the progress above it. `children` is the app's own layout, in which fields keep to their step. */
export function WizardView({ buttons, children }: { buttons: ReactNode; children: ReactNode }): ReactNode {
  const { store, ui, language, disabled, readOnly } = useKit();
  const { steps, step, isFirst, isLast, back } = useWizard();
  const { messages } = language;
  const position = steps.findIndex(({ index }) => index === step) + 1;
  const progress = messages.stepOf(position, steps.length);
  // A form that can be posted without JavaScript is one page until it has hydrated.
  const onePage = !useHydrated() && store.options.action !== undefined;
  const shown = onePage
    ? steps.filter(({ index }) => index < store.use(Navigation).steps.length)
    : steps.slice(position - 1, position);

  return (
    <>
      <div className={`sf:relative sf:grid sf:gap-1.5 ${onePage ? "sf:noscript:hidden" : ""}`}>
        <StepList />
        {/* The bar shows the steps that are behind, so it ends where the open one starts. */}
        {/* A screen reader would say a change of the bar as well as the count, so each step has a new one. */}
        <ui.Progress
          key={step}
          value={Math.round(((position - 1) / steps.length) * 100)}
          aria-label={messages.progress}
          aria-valuetext={progress}
          className="sf:h-1!"
        />
        <div aria-live="polite" aria-atomic className="sf:sr-only">
          {progress}
        </div>
      </div>
      {shown.map((each) => (
        // The app's own layout stays mounted from step to step, so that it keeps its state.
        <div
          key={each.index === step ? "open" : each.index}
          className={each.index === step ? "sf:contents" : WITHOUT_SCRIPT}
        >
          <StepView step={each} open={each.index === step}>
            {(each.index === step && children) || <SchemaFields />}
          </StepView>
        </div>
      ))}
      {onePage ? (
        <div className={WITHOUT_SCRIPT}>
          <div>
            <ui.Button type="submit">{messages.submit}</ui.Button>
          </div>
        </div>
      ) : (
        !children && (
          <div className="sf:flex sf:flex-wrap sf:gap-2">
            {!isFirst && (
              <ui.Button type="button" variant="outline" disabled={disabled} onClick={back}>
                {messages.back}
              </ui.Button>
            )}
            {buttons}
            {!(readOnly && isLast) && <SubmitButton className="sf:ms-auto!" />}
          </div>
        )
      )}
    </>
  );
}
