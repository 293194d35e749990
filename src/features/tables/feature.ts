"use client";

import { feature } from "../../feature-api/web.js";
import { checkTable, TableView, TotalView } from "./table-view.js";

/** Enables `layout: "table"`. */
export const tables = /* @__PURE__ */ feature({
  name: "tables",
  views: { Table: TableView, Total: TotalView },
  check: checkTable,
});
