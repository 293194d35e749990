import { act, cleanup, fireEvent, render } from "@testing-library/react";
import { StrictMode } from "react";
import { vi } from "vitest";

const all = (selector, scope = document as ParentNode) => [...scope.querySelectorAll<HTMLInputElement>(selector)];

/** A combobox has no name, so it is found by its label, which is its key. */
function inputOf(name) {
  const [, parent, key] = /^(?:(.*)\.)?(creatable\d+)$/.exec(name) ?? [];
  if (!key) return all("input, select, textarea").find((input) => input.name === name && input.type !== "hidden");
  const scope = scopeOf(parent);
  return scope && all("input", scope).find(({ labels }) => labels?.[0]?.textContent.match(/^[a-z]+\d+/)?.[0] === key);
}

const nameOf = (button) => button.getAttribute("aria-label") ?? button.textContent;
const isInactive = (element) =>
  element.disabled ||
  element.readOnly ||
  ["disabled", "readonly"].some((state) => element.getAttribute(`aria-${state}`));
const rowsIn = (list) => all("[data-slot=row]", list);
const linesOf = (input) => all("li", input.closest("[data-slot=field]"));

/** The element around a field, a section, a list or a row. A container is known by its legend, which is its key. */
function scopeOf(name) {
  if (!name) return document;
  const input = inputOf(name);
  if (input) return input.closest("[data-slot=field]");
  return name.split(".").reduce((scope, key) => {
    if (!scope || /^\d/.test(key)) return scope && rowsIn(scope)[key];
    return all("legend", scope).find((legend) => legend.textContent.match(/^[a-z]+\d+/)?.[0] === key)?.parentElement;
  }, document);
}

function buttonsOf(label, name?) {
  const scope = scopeOf(name);
  return scope ? all("button", scope).filter((button) => label.test(nameOf(button)) && !isInactive(button)) : [];
}

/** Opens the tabs and panels around an element, and focuses it. */
function reach(element) {
  for (let panel = element.closest("[hidden]"); panel; panel = panel.parentElement.closest("[hidden]"))
    fireEvent.click(all("button").find((button) => button.getAttribute("aria-controls") === panel.id));
  act(() => element.focus());
  return element;
}

/** All that the test knows of the DOM. Fields go by their dotted names. Another host has a driver of the same shape. */
export class DomDriver {
  view;
  listening = vi.spyOn(window, "addEventListener");

  Button = ({ onPress, children }) => (
    <button type="button" onClick={onPress}>
      {children}
    </button>
  );

  render(element) {
    if (this.view) this.view.rerender(element);
    else this.view = render(element, { wrapper: StrictMode });
  }

  /** A listener that a faulty form leaves behind must not fail the next run. */
  close() {
    cleanup();
    for (const [type, listener] of this.listening.mock.calls)
      if (type === "beforeunload") window.removeEventListener(type, listener);
    this.listening.mockRestore();
  }

  /** Runs `change`, then every promise and render that follows from it. */
  flush = (change) => act(async () => void change());

  /** Runs the app's own code, and renders. */
  call = (change) => act(() => void change());

  /** What a field's control shows, if it is on the page. One in a closed tab is. */
  control(name) {
    const input = inputOf(name);
    if (!input) return undefined;
    const lines = input.matches("select, [type=checkbox]") ? [] : linesOf(input);
    const uploading = lines.filter((line) => line.querySelector("progress, [role=progressbar]"));
    const failed = lines.filter((line) => all("button", line).some((button) => nameOf(button) === "Retry"));
    return {
      text: input.value,
      checked: input.checked,
      locked: Boolean(isInactive(input)),
      options: all("option", input).map((option) => option.value),
      /** Its tags, or its uploaded files. */
      entries: lines
        .filter((line) => !uploading.includes(line) && !failed.includes(line))
        .map((line) => line.firstElementChild.textContent.trim()),
      uploading: uploading.length > 0,
      failed: failed.length > 0,
    };
  }

  hasContainer = (name) => Boolean(scopeOf(name));
  rowCount = (name) => rowsIn(scopeOf(name)).length;
  isLoaded = () => all("input, select, legend, h2").length > 0;
  stepTitle = () => all("h2")[0]?.textContent;
  isBusy = () => all("button[aria-busy]").length > 0;

  /** What the fields and a review show. Announcements are about the past, so they do not count. */
  allText = () => all("input, [data-slot=field], dl").map((element) => element.value ?? element.textContent);

  /** The validation and submit errors that can be seen. */
  errors = () =>
    all("[data-slot=field-error], [role=group] > [role=alert]")
      .filter((error) => !error.closest("[hidden]"))
      .map((error) => error.textContent);

  warnsOnLeave = () => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));

  /** Whether a button of this label, in the form or in one of its fields, can be pressed. */
  canPress = (label, name?) => buttonsOf(label, name).length > 0;

  press(label, name?) {
    reach(buttonsOf(label, name)[0]);
    const [button] = buttonsOf(label, name);
    if (button) fireEvent.click(button, { detail: 1 });
  }

  /** Replaces an input's text, or picks a select's option. */
  enter(name, value) {
    fireEvent.change(reach(inputOf(name)), { target: { value } });
  }

  /** Types into a combobox, and takes its offer to add the text. */
  create(name, text) {
    this.enter(name, text);
    fireEvent.keyDown(inputOf(name), { key: "Enter" });
  }

  toggle(name) {
    fireEvent.click(reach(inputOf(name)));
  }

  pickFile(name, fileName) {
    fireEvent.change(reach(inputOf(name)), { target: { files: [new File(["content"], fileName)] } });
  }

  blur = () => act(() => (document.activeElement as HTMLElement).blur());

  reset = () => fireEvent.reset(all("form")[0]);
}
