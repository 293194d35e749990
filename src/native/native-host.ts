import { createRef, type RefObject } from "react";
import {
  AccessibilityInfo,
  AppState,
  Keyboard,
  type ScrollView,
  type Text,
  type TextInput,
  type View,
} from "react-native";
import { RenderHost, type ViewHost } from "../headless/view-host.js";
import type { PageEvents } from "../state/host.js";
import { rerender } from "../state/signal.js";
import { getOrMake } from "../values/objects.js";
import type { Field } from "../values/tree/field.js";

/** Where a field is on screen. A part that it does not have stays `null`. */
export class Place {
  readonly frame = createRef<View>();
  readonly label = createRef<Text>();
  readonly input = createRef<TextInput>();
}

/** The room that is left above what is scrolled to. */
const MARGIN = 16;

/** `Node.DOCUMENT_POSITION_FOLLOWING`. */
const FOLLOWING = 4;

function inSchemaOrder(a: Field, b: Field): number {
  const [one, other] = [a.lineage.toReversed(), b.lineage.toReversed()];
  const depth = one.findIndex((each, index) => each !== other[index]);
  const [first, second] = [one[depth], other[depth]];
  if (!first || !second) return a.lineage.length - b.lineage.length;
  return first.parent!.children.indexOf(first) - first.parent!.children.indexOf(second);
}

/** On iOS, speech that is not queued is cut short by a move of focus. react-native-web cannot speak. */
export const announce = (text: string): void =>
  AccessibilityInfo.announceForAccessibilityWithOptions?.(text, { queue: true });

/** A form's place on a phone's screen: focus, scrolling and announcements. */
export class NativeHost extends RenderHost implements ViewHost {
  isAttached = false;
  /** The scroll view that the form is in. */
  scroller: RefObject<ScrollView | null> | undefined;
  /** The title of the summary, and that of a wizard's step. */
  readonly parts = { summary: createRef<Text>(), step: createRef<Text>() };
  private readonly places = new Map<Field, Set<Place>>();

  get storage(): never {
    throw new Error("React Native has no default storage.");
  }

  /** Notes that the form is on screen, and returns the way to take that back. */
  attach(scroller: RefObject<ScrollView | null>): () => void {
    Object.assign(this, { scroller, isAttached: true });
    return () => void (this.isAttached = false);
  }

  /** Notes where a field is, and returns the way to take that back. A layout may place a field twice. */
  add(field: Field, place: Place): () => void {
    const places = getOrMake(this.places, field, () => new Set<Place>()).add(place);
    return () => void (places.delete(place) && !places.size && this.places.delete(field));
  }

  private placeOf(field: Field): Place | undefined {
    return [...(this.places.get(field) ?? [])].find(({ frame, input }) => frame.current ?? input.current);
  }

  private viewOf(field: Field): View | TextInput | undefined {
    const place = this.placeOf(field);
    return place?.frame.current ?? place?.input.current ?? undefined;
  }

  listen({ hidden }: PageEvents): () => void {
    // The system may end an app that is in the background, with no further notice.
    const subscription = AppState.addEventListener("change", (state) => state !== "active" && hidden?.());
    return () => subscription.remove();
  }

  whenReleased = (task: () => void): void => task();
  readBack = (): boolean => false;
  rename = rerender;
  announce = announce;
  review(): void {}
  unfold(): void {}
  holdFocus(): void {}

  /** Moving focus does not read an error out, so it is always announced. */
  watchFocus = () => (): boolean => true;

  locate(field: Field): "absent" | "shown" {
    return this.placeOf(field) || this.elements.has(field) ? "shown" : "absent";
  }

  showsError(field: Field): boolean {
    return Boolean(this.placeOf(field)?.frame.current);
  }

  inOrder(fields: readonly Field[]): Field[] {
    return [...fields].sort((a, b) => {
      const [first, second] = [a, b].map((field) => this.viewOf(field) as Partial<Node> | undefined);
      if (!first || !second) return Number(!first) - Number(!second) || inSchemaOrder(a, b);
      // Views have this from React Native 0.82.
      const position = first.compareDocumentPosition?.(second as Node);
      return position === undefined ? inSchemaOrder(a, b) : position & FOLLOWING ? -1 : 1;
    });
  }

  /** The field after this one that can be edited. */
  nextAfter(field: Field): Field | undefined {
    const isOpen = (each: Field): boolean =>
      Boolean(each.node.widget && !each.disabled && !each.readOnly && this.placeOf(each));
    const fields = this.inOrder([...this.places.keys()].filter((each) => each === field || isOpen(each)));
    return fields.slice(fields.indexOf(field) + 1).find((each) => each.node.widget !== "dateRange");
  }

  focus(field: Field, inside = false): boolean {
    const parts = field.node.widget === "dateRange" || (inside && !field.node.widget) ? field.children : [];
    if (this.inOrder(parts).some((child) => this.focus(child, true))) return true;
    const place = this.placeOf(field);
    const input = this.elements.get(field) ?? place?.input.current;
    if ((!place && !input) || field.disabled) return false;
    this.scrollTo(this.viewOf(field));
    if (input) input.focus();
    else this.read(place!.label.current);
    return true;
  }

  focusAddButton(list: Field): void {
    this.focus(list);
  }

  focusPart(part: "summary" | "step"): void {
    const { current } = this.parts[part];
    if (part === "step") this.scroller?.current?.scrollTo({ y: 0, animated: false });
    this.scrollTo(current);
    this.read(current);
  }

  /** Moves a screen reader to something that takes no keyboard. */
  private read(text: Text | null): void {
    Keyboard.dismiss();
    if (text) AccessibilityInfo.sendAccessibilityEvent?.(text, "focus");
  }

  private scrollTo(view: Pick<View, "measureLayout"> | null | undefined): void {
    const scroller = this.scroller?.current;
    const content = (scroller as { getInnerViewRef?(): View | null } | undefined)?.getInnerViewRef?.();
    if (content) view?.measureLayout(content, (_, y) => scroller!.scrollTo({ y: Math.max(y - MARGIN, 0) }));
  }
}
