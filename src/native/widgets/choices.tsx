import { Fragment, useState, type ReactNode } from "react";
import { Text, View } from "react-native";
import { byGroup } from "../../headless/by-group.js";
import { blankLabel, type Choice } from "../../headless/choices.js";
import { useSearch } from "../../headless/option-search.js";
import { ticksOf } from "../../headless/toggles.js";
import { useOptions, type Options } from "../../headless/use-options.js";
import { Frame } from "../frame.js";
import type { NativeBound } from "../native-kit.js";
import { Action, Retrying, Waiting } from "../primitives.js";
import { useStyles } from "../theme.js";
import { OptionRow } from "./option-row.js";
import { TextBox } from "./text.js";

/** Past this many options, there is a search box, and this many show at a time. */
const LISTED = 7;

/** Says that the options are loading, have failed or are none. */
export function OptionsNote({ binding, options }: NativeBound & { options: Options }): ReactNode {
  const { messages } = binding.kit.language;
  const { help } = useStyles();
  if (options.status === "loading") return <Waiting>{messages.loading}</Waiting>;
  if (options.status === "failed")
    return (
      <Retrying kit={binding.kit} retry={options.retry}>
        {messages.optionsFailed}
      </Retrying>
    );
  return options.isEmpty && <Text style={help}>{options.none}</Text>;
}

interface ListProps extends NativeBound {
  options: Options;
  listed: readonly Choice[];
  /** Sets a choice, or with none clears the field. */
  onPick(choice: Choice | undefined): void;
}

function OptionGroup({ binding, options, listed, onPick }: ListProps): ReactNode {
  const { help } = useStyles();
  const kind = binding.field.node.kind === "list" ? "checkbox" : "radio";
  const isPicked = ({ value }: Choice): boolean => options.picked.some((each) => each.value === value);
  return (
    <View role={kind === "radio" ? "radiogroup" : "group"} aria-label={binding.spokenLabel}>
      {byGroup(listed).map(([group, members]) => (
        <Fragment key={group ?? ""}>
          {group !== undefined && <Text style={[help, { marginTop: 8 }]}>{group}</Text>}
          {members.map((choice) => (
            <OptionRow
              key={choice.text}
              binding={binding}
              kind={kind}
              option={choice}
              checked={isPicked(choice)}
              onPress={() => onPick(choice)}
            />
          ))}
        </Fragment>
      ))}
      {/* A radio button cannot be unticked, so a question that may stay open needs one for no answer. */}
      {kind === "radio" && binding.marker === "optional" && (
        <OptionRow
          binding={binding}
          kind={kind}
          option={{ label: blankLabel(binding, options.choices) }}
          checked={!options.picked.length && !binding.field.unreadable}
          onPress={() => onPick(undefined)}
        />
      )}
    </View>
  );
}

/** A search box over the first few matches. It has no popup, which the keyboard would cover. */
function SearchableList({ binding, options, onPick }: Omit<ListProps, "listed">): ReactNode {
  const { field, kit } = binding;
  const { messages } = kit.language;
  const { buttons, help } = useStyles();
  const [query, setQuery] = useState<string>();
  const [showsAll, setShowsAll] = useState(false);
  const { matches, created, isPicked, pick, finish } = useSearch(binding, options, query, setQuery);
  const first = showsAll ? matches : matches.slice(0, LISTED);
  // What is picked stays in sight, whatever is searched for.
  const listed = [...options.picked.filter(({ value }) => !first.some((each) => each.value === value)), ...first];
  const own = {
    value: query ?? (field.unreadable === "unlisted" ? (field.text ?? "") : ""),
    placeholder: binding.placeholder ?? messages.search,
    role: "searchbox" as const,
    autoCorrect: false,
    returnKeyType: "done" as const,
    submitBehavior: "blurAndSubmit" as const,
    // An emptied search is no wish to clear the field.
    onChangeText: (text: string) => setQuery(text.trim() || field.unreadable ? text : undefined),
    onSubmitEditing: finish,
  };
  const choose = (choice: Choice | undefined): void => {
    if (choice && !isPicked(choice)) return pick(choice);
    setQuery(undefined);
    onPick(choice);
  };
  return (
    <>
      {!binding.readOnly && <TextBox binding={binding} own={own} />}
      <OptionGroup binding={binding} options={options} listed={listed} onPick={choose} />
      {Boolean(query) && !matches.length && !created && options.status === "ready" && (
        <Text style={help}>{options.none}</Text>
      )}
      {(created !== undefined || first.length < matches.length) && (
        <View style={buttons}>
          {created && <Action onPress={() => pick(created)}>{created.label}</Action>}
          {first.length < matches.length && (
            <Action onPress={() => setShowsAll(true)}>{messages.showAll(matches.length)}</Action>
          )}
        </View>
      )}
    </>
  );
}

/** Radio buttons, or checkboxes for a list. */
export function ChoiceWidget({ binding }: NativeBound): ReactNode {
  const { node } = binding.field;
  const options = useOptions(binding);
  const { isOn, set } = ticksOf(binding, options.choices);
  const onPick = (choice: Choice | undefined): void =>
    node.kind === "list" ? set(choice!.value, !isOn(choice!.value)) : binding.set(choice?.value);
  const props = { binding, options, onPick };
  const isSearchable = node.widget === "combobox" || options.offered.length > LISTED;
  return (
    <Frame binding={binding}>
      {isSearchable ? <SearchableList {...props} /> : <OptionGroup {...props} listed={options.choices} />}
      <OptionsNote binding={binding} options={options} />
    </Frame>
  );
}
