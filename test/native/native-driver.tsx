import { act, cleanup, fireEvent, render, screen } from "@testing-library/react-native";
import { StrictMode } from "react";
import { Pressable, View } from "react-native";
import { handle } from "./for-generated";

const isHost = ({ type }) => typeof type === "string";
const all = (matches, scope = screen.UNSAFE_root) => scope.findAll((each) => isHost(each) && matches(each.props, each));
const withRole = (role, scope?) => all((props) => (props.role ?? props.accessibilityRole) === role, scope);
const withId = (id, scope?) => all(({ testID }) => testID === id, scope)[0];
const textOf = (node) => (typeof node === "string" ? node : node.children.map(textOf).join(""));
const nameOf = (node) => node.props.accessibilityLabel ?? textOf(node);
const isInactive = ({ props }) =>
  Boolean(
    props.accessibilityState?.disabled || props.accessibilityState?.busy || props.disabled || props.editable === false,
  );
const scopeOf = (name) => (name ? (withId(`row:${name}`) ?? withId(`field:${name}`)) : screen.UNSAFE_root);

/** A radio button has its value in its test id. */
const valueOf = ({ props }) => props.testID.split("=")[1];

function buttonsOf(label, name?) {
  const scope = scopeOf(name);
  return scope ? withRole("button", scope).filter((button) => label.test(nameOf(button)) && !isInactive(button)) : [];
}

/** All that the generated-forms test knows of React Native. It has the shape of the DOM's driver. */
export class NativeDriver {
  // The run renders inside `act`, where a first render has no root yet.
  view = render(<View />);
  focused;

  Button = ({ onPress, children }) => <Pressable role="button" aria-label={children} onPress={onPress} />;

  render = (element) =>
    this.view.rerender(
      <View>
        <StrictMode>{element}</StrictMode>
      </View>,
    );

  close() {
    cleanup();
    console.error.mockRestore();
  }

  flush = (change) => act(async () => void change());
  call = (change) => act(() => void change());

  control(name) {
    const scope = withId(`field:${name}`);
    if (!scope) return undefined;
    const input = withId(name, scope);
    const radios = withRole("radio", scope);
    const picked = radios.find(({ props }) => props.accessibilityState.checked);
    const lines = withRole("listitem", scope);
    const uploading = lines.filter((line) => withRole("progressbar", line).length);
    const failed = lines.filter((line) => withRole("button", line).some((button) => nameOf(button) === "Retry"));
    return {
      text: withRole("radiogroup", scope).length ? (picked ? valueOf(picked) : "") : input?.props.value,
      checked: input?.props.value === true,
      locked: input ? isInactive(input) : radios.every(isInactive),
      options: radios.map(valueOf),
      entries: lines
        .filter((line) => !uploading.includes(line) && !failed.includes(line))
        .map((line) => textOf(all((_, { type }) => type === "Text", line)[0])),
      uploading: uploading.length > 0,
      failed: failed.length > 0,
    };
  }

  hasContainer = (name) => Boolean(scopeOf(name));
  rowCount = (name) => all(({ testID }) => testID?.startsWith("row:"), scopeOf(name)).length;
  isLoaded = () => all(({ testID }) => /^(field:|step$)/.test(testID)).length > 0;
  stepTitle = () => withId("step") && textOf(withId("step"));
  isBusy = () => withRole("button").some(({ props }) => props.accessibilityState?.busy);
  allText = () => all(({ testID }) => testID).map((each) => `${each.props.value ?? textOf(each)}`);
  errors = () => [...withRole("alert"), ...withRole("link")].map(textOf);
  warnsOnLeave = () => false;
  canPress = (label, name?) => buttonsOf(label, name).length > 0;

  press(label, name?) {
    fireEvent.press(buttonsOf(label, name)[0]);
  }

  /** Only another text input takes the focus of one. */
  reach(name) {
    if (this.focused !== name) this.blur();
    this.focused = name;
    fireEvent(withId(name), "focus");
    return withId(name);
  }

  enter(name, value) {
    const radio = withRole("radio", scopeOf(name)).find((each) => valueOf(each) === value);
    if (radio) fireEvent.press(radio);
    else fireEvent.changeText(this.reach(name), value);
  }

  create(name, text) {
    fireEvent.changeText(this.reach(name), text);
    fireEvent(withId(name), "submitEditing");
  }

  toggle = (name) => fireEvent(withId(name), "valueChange", !withId(name).props.value);
  pickFile = (name, fileName) => fireEvent.press(withId(name), { name: fileName });

  blur() {
    const input = this.focused && withId(this.focused);
    this.focused = undefined;
    if (input) fireEvent(input, "blur");
  }

  reset = () => this.call(() => handle.current.reset());
}
