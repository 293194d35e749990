/** The ring around whatever has keyboard focus. The outline is for forced colours, which drop shadows. */
export const focusRing =
  "sf:focus-visible:border-ring sf:focus-visible:ring-3 sf:focus-visible:ring-ring/50 sf:focus-visible:outline-hidden";

/** What every box that is typed in or picked from shares. Its text is 16px on touch screens, or iOS would zoom in. */
export const textBox = "sf:textbox";

/** A 24px target around a smaller mark. The input lies over the mark, unseen, and takes the clicks. */
export const toggleTarget =
  "sf:relative sf:inline-flex sf:h-6 sf:min-w-6 sf:shrink-0 sf:items-center sf:justify-center";

export const toggleInput =
  "sf:peer sf:absolute sf:inset-0 sf:z-1 sf:m-0 sf:size-full sf:cursor-pointer sf:opacity-0 sf:disabled:cursor-not-allowed";

export const toggleMark =
  "sf:box-border sf:flex sf:items-center sf:border sf:border-solid sf:shadow-xs sf:peer-disabled:opacity-50 " +
  "sf:peer-focus-visible:ring-3 sf:peer-focus-visible:ring-ring/50 sf:peer-focus-visible:outline-1 sf:peer-focus-visible:outline-ring " +
  "sf:peer-aria-invalid:border-destructive";

export const labelText = "sf:w-fit sf:text-sm sf:font-medium sf:wrap-anywhere sf:text-foreground";
