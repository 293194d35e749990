import * as Checkbox from "@radix-ui/react-checkbox";
import * as Radio from "@radix-ui/react-radio-group";
import * as Select from "@radix-ui/react-select";
import { mixedSchema, PLANS, ROLES } from "../mixed.js";
import { Controlled, Form } from "./shadcn/form.jsx";
import { BOX, Field, FieldLabel, Input, RING, styled } from "./shadcn/ui.jsx";

const Textarea = styled("textarea", "textarea", `field-sizing-content min-h-16 py-2 ${BOX}`);
const Trigger = styled(Select.Trigger, "select-trigger", `flex h-9 items-center justify-between ${BOX}`);
const Content = styled(Select.Content, "select-content", "z-50 rounded-md border bg-white p-1 shadow-md");
const Item = styled(Select.Item, "select-item", "flex items-center gap-2 rounded-sm px-2 py-1.5 text-sm");
const RadioItem = styled(Radio.Item, "radio-group-item", `size-4 rounded-full border shadow-xs ${RING}`);
const Tick = styled(Checkbox.Root, "checkbox", `size-4 rounded-sm border data-[state=checked]:bg-primary ${RING}`);

const Icon = ({ path }) => (
  <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" className="size-4">
    <path d={path} />
  </svg>
);

const CONTROLS = {
  name: (field, wiring) => <Input {...field} {...wiring} />,
  email: (field, wiring) => <Input type="email" {...field} {...wiring} />,
  password: (field, wiring) => <Input type="password" {...field} {...wiring} />,
  age: (field, wiring) => (
    <Input type="number" {...field} {...wiring} onChange={({ target }) => field.onChange(target.valueAsNumber)} />
  ),
  role: ({ name, value, onChange }, wiring) => (
    <Select.Root name={name} value={value} onValueChange={onChange}>
      <Trigger {...wiring}>
        <Select.Value placeholder="Choose" />
        <Icon path="M4 6l4 4 4-4" />
      </Trigger>
      <Select.Portal>
        <Content>
          <Select.Viewport>
            {ROLES.map((role) => (
              <Item key={role} value={role}>
                <Select.ItemText>{role}</Select.ItemText>
              </Item>
            ))}
          </Select.Viewport>
        </Content>
      </Select.Portal>
    </Select.Root>
  ),
  plan: ({ name, value, onChange }, wiring) => (
    <Radio.Root name={name} value={value} onValueChange={onChange} className="grid gap-3" {...wiring}>
      {PLANS.map((plan) => (
        <Field key={plan} orientation="horizontal">
          <RadioItem id={plan} value={plan}>
            <Radio.Indicator />
          </RadioItem>
          <FieldLabel htmlFor={plan}>{plan}</FieldLabel>
        </Field>
      ))}
    </Radio.Root>
  ),
  terms: ({ name, value, onChange }, wiring) => (
    <Tick name={name} checked={value} onCheckedChange={onChange} {...wiring}>
      <Checkbox.Indicator>
        <Icon path="M3 8l3 3 7-7" />
      </Checkbox.Indicator>
    </Tick>
  ),
  bio: (field, wiring) => <Textarea {...field} {...wiring} />,
};

const values = { name: "", email: "", password: "", age: "", role: "", plan: "", terms: false, bio: "" };

export default () => (
  <Form schema={mixedSchema()} values={values}>
    {(control) =>
      Object.entries(CONTROLS).map(([name, render]) => (
        <Controlled key={name} control={control} name={name} orientation={name === "terms" ? "horizontal" : undefined}>
          {render}
        </Controlled>
      ))
    }
  </Form>
);
