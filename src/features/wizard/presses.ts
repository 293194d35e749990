import type { MouseEvent } from "react";

/** Keeps a press that was meant for one step from acting on the next. */
export class Presses {
  /** The step that was open when each button was last pressed, and when the last single click came. */
  private readonly pressedOn = new WeakMap<Element, number>();
  private firstClick: { step: number; button: Element | null } | undefined;

  clicked(event: MouseEvent, step: number): void {
    const button = (event.target as Element).closest("button");
    const first = this.firstClick;
    if (event.detail < 2) this.firstClick = { step, button };
    // The first click of a double click has opened a step, and put something else under the pointer.
    else if (first && first.step !== step && first.button !== button) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (button) this.pressedOn.set(button, step);
  }

  /**
   * Ends a button's press, and says whether it began on another step. An app's Next button can turn into its Submit
   * button between the click and the click's effect.
   */
  release(button: Element, step: number): boolean {
    const began = this.pressedOn.get(button) ?? step;
    this.pressedOn.delete(button);
    return began !== step;
  }
}
