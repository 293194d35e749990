import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import fc from "fast-check";
import { SchemaForm } from "schemaform";
import { expect, test } from "vitest";
import * as z from "zod";
import { runs } from "../support/arbitrary-schema";
import { deferred, pause } from "../support/render-form";
import { BRANCHES, COLUMNS, Model } from "./model";

const schema = z.object({
  title: z.string(),
  note: z.string(),
  pay: z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), holder: z.string() }),
    z.object({ by: z.literal("cash"), till: z.string() }),
  ]),
  rows: z.array(z.object({ id: z.number().optional(), name: z.string(), size: z.string() })),
});
const fields = { "rows.*.id": { hidden: true }, rows: { itemLabel: "Line" } };

const input = (name) => document.querySelector<HTMLInputElement>(`[name="${name}"]`);
const pick = (list, n) => list[n % list.length];
const press = (label) => fireEvent.click(screen.getByLabelText(label));

/** One page, one server and the model, kept in step. */
class World {
  count = 0;
  word = () => `w${++this.count}x`;
  row = () => ({ token: `t${++this.count}`, id: this.count, name: this.word(), size: this.word() });
  server = {
    title: "first",
    note: "first",
    pay: { by: "card", holder: "first" },
    rows: [this.row(), this.row(), this.row()],
  };
  model = new Model(this.server);
  /** The token of each row on screen, by the element that its name is typed in. */
  tokens = new WeakMap();
  reports = [];
  request;

  constructor(public parent) {
    this.open();
  }

  fetch = () =>
    structuredClone({ ...this.server, rows: this.server.rows.map(({ id, name, size }) => ({ id, name, size })) });
  form = () => (
    <SchemaForm
      schema={schema}
      fields={fields}
      values={this.values}
      draft={{ key: "k" }}
      onValuesChange={this.parent === "query" ? undefined : (values) => this.reports.push(values)}
      onSubmit={(data) => (this.request = { data, tokens: this.shown(), reply: deferred() }).reply}
    />
  );

  open(late = false) {
    this.values = late ? undefined : this.fetch();
    this.view = render(this.form());
    if (late) this.give(this.fetch());
  }

  give(values) {
    this.values = values;
    this.view.rerender(this.form());
  }

  /** A row is known by its element, so one whose text has moved to another's element fails the check. */
  shown() {
    const boxes = [...document.querySelectorAll<HTMLInputElement>("[name$='.name']")];
    return boxes.map((box) => {
      if (!this.tokens.has(box))
        this.tokens.set(
          box,
          this.model.rows().find((token) => this.model.value(`${token}.name`) === box.value),
        );
      return this.tokens.get(box);
    });
  }

  controlOf(cell) {
    const [token, key] = cell.split(".");
    return input(
      key ? `rows.${this.shown().indexOf(token)}.${key}` : ["title", "note"].includes(cell) ? cell : `pay.${cell}`,
    );
  }

  set(cell, value) {
    if (this.model.value(cell) === value) return;
    fireEvent.change(this.controlOf(cell), { target: { value } });
    this.model.edit(cell, value);
  }

  /** The server gives new rows their ids. */
  store() {
    const { request } = this;
    if (!request || request.stored) return;
    request.stored = true;
    const rows = request.data.rows.map((row, index) => ({
      ...row,
      token: request.tokens[index],
      id: row.id ?? ++this.count,
    }));
    this.server = { ...structuredClone(request.data), rows };
  }

  check() {
    const { model } = this;
    const shown = this.shown();
    expect(shown.toSorted()).toEqual(model.rows().toSorted());
    if (!model.moved)
      expect(shown.filter((token) => model.listed.includes(token) && model.ids.has(token))).toEqual(
        model.listed.filter((token) => shown.includes(token) && model.ids.has(token)),
      );
    expect(model.cells().map((cell) => [cell, this.controlOf(cell)?.value])).toEqual(
      model.cells().map((cell) => [cell, model.value(cell)]),
    );
  }

  expected() {
    const { value, ids } = this.model;
    const key = BRANCHES[value("by")];
    const rows = this.shown().map((token) => ({
      id: ids.get(token),
      name: value(`${token}.name`),
      size: value(`${token}.size`),
    }));
    return { title: value("title"), note: value("note"), pay: { by: value("by"), [key]: value(key) }, rows };
  }
}

const typable = ({ model }) => model.cells().filter((cell) => cell !== "by");

const PERSON = {
  type: (world, n) => world.set(pick(typable(world), n), world.word()),
  typeBack(world, n) {
    const cell = pick(
      typable(world).filter((each) => world.model.edits.has(each) && world.model.base.has(each)),
      n,
    );
    if (cell) world.set(cell, world.model.base.get(cell));
  },
  branch: (world) => world.set("by", world.model.value("by") === "card" ? "cash" : "card"),
  add(world) {
    const token = `t${++world.count}`;
    fireEvent.click(screen.getByText("Add line"));
    world.model.added.add(token);
    world.tokens.set([...document.querySelectorAll("[name$='.name']")].at(-1), token);
    world.set(`${token}.name`, world.word());
  },
  remove(world, n) {
    const shown = world.shown();
    if (!shown.length) return;
    press(`Remove line ${(n % shown.length) + 1}`);
    world.model.remove(pick(shown, n));
  },
  move(world, n) {
    const { length } = world.shown();
    if (length < 2) return;
    press(`Move line ${(n % (length - 1)) + 1} down`);
    world.model.moved = true;
  },
};

const SAVING = {
  async save(world) {
    const { model } = world;
    // An app has to wait for its new rows' ids before it saves again.
    if (world.request || model.listed.some((token) => !model.ids.has(token))) return;
    fireEvent.submit(document.querySelector("form"));
    await pause();
    expect(world.request.data).toEqual(world.expected());
    model.beginSave();
  },
  async succeed(world) {
    if (!world.request) return;
    world.store();
    await act(async () => world.request.reply.resolve());
    world.request = undefined;
    world.model.endSave(true);
  },
  async fail(world) {
    if (!world.request || world.request.stored) return;
    await act(async () => world.request.reply.resolve({ success: false }));
    world.request = undefined;
    world.model.endSave(false);
  },
};

/** Others change the rows that this page has been given, since a row with no id and other content could be any. */
const known = ({ server, model, request }) =>
  server.rows.filter(({ token }) => model.ids.has(token) && !(request && model.save.added.has(token)));

const SERVER = {
  store: (world) => world.store(),
  refetch(world) {
    const values = world.fetch();
    if (JSON.stringify(values) === JSON.stringify(world.values)) return;
    world.give(values);
    world.model.receive(world.server);
    if (world.request?.stored) world.model.save.answered = true;
  },
  theyType(world, n) {
    const { server } = world;
    const places = [
      [server, "title"],
      [server, "note"],
      [server.pay, BRANCHES[server.pay.by]],
      ...known(world).flatMap((row) => COLUMNS.map((key) => [row, key])),
    ];
    const [owner, key] = pick(places, n);
    owner[key] = world.word();
  },
  theyAdd: (world, n) => void world.server.rows.splice(n % (world.server.rows.length + 1), 0, world.row()),
  theyDelete(world, n) {
    const row = pick(known(world), n);
    world.server.rows = world.server.rows.filter((other) => other !== row);
  },
  theyReorder: (world) => void world.server.rows.reverse(),
  theySwitch(world) {
    // A branch that is switched back while a save runs looks just like one that the save has not reached.
    if (world.request) return;
    const by = world.server.pay.by === "card" ? "cash" : "card";
    world.server.pay = { by, [BRANCHES[by]]: world.word() };
  },
  async reload(world, n) {
    const { model } = world;
    if (world.request) return;
    fireEvent(window, new Event("pagehide"));
    cleanup();
    const [shown, given] = [model.value("by"), model.base.get("by")];
    const hidden = BRANCHES[shown === "card" ? "cash" : "card"];
    const stored = localStorage.getItem("k") !== null;
    // A branch that is not on screen keeps only its edits, and those only beside others.
    if (!stored) model.edits.delete(hidden);
    model.receive(world.server);
    for (const [by, key] of Object.entries(BRANCHES))
      if (by !== world.server.pay.by && !(by === shown && shown !== given)) model.base.set(key, "");
    model.tidy();
    world.open(n % 2 === 1);
  },
};

const ECHOING = {
  /** The oldest report comes back, as it was or as JSON leaves it. */
  echo(world, n) {
    const report = world.reports.shift();
    if (report) world.give(n % 2 ? report : JSON.parse(JSON.stringify(report)));
  },
};

function holds(parent, actions, often) {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions), ...often), fc.nat(99)), {
    minLength: 5,
    maxLength: 30,
    size: "max",
  });
  const property = fc.asyncProperty(steps, async (list) => {
    const world = new World(parent);
    for (const [name, n] of [...list, ["succeed"], ...(actions.refetch ? [["refetch"]] : []), ["save"]]) {
      await actions[name](world, n);
      // No step is in the same event as the one before.
      await Promise.resolve();
      world.check();
    }
  });
  return fc.assert(
    property.afterEach(() => {
      cleanup();
      localStorage.clear();
    }),
    runs(60),
  );
}

test("under a query cache no edit is lost or misplaced, the rest follows the server, and the screen is what is submitted", () =>
  holds("query", { ...PERSON, ...SAVING, ...SERVER }, ["type", "refetch", "refetch", "refetch", "save", "succeed"]));

test("the same holds when the app also listens to onValuesChange", () =>
  holds("listening", { ...PERSON, ...SAVING, ...SERVER }, [
    "type",
    "refetch",
    "refetch",
    "refetch",
    "save",
    "succeed",
  ]));

test("a parent's echoes change nothing, however late they come", () =>
  holds("echoing", { ...PERSON, ...SAVING, ...ECHOING }, ["type", "echo", "echo", "echo"]));
