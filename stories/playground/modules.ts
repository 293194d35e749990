import * as resolvers from "@hookform/resolvers/zod";
import * as query from "@tanstack/react-query";
import * as react from "react";
import * as rhf from "react-hook-form";
import * as reactNative from "react-native";
import * as router from "react-router";
import * as jsx from "react/jsx-runtime";
import * as schemaform from "schemaform";
import * as core from "schemaform/core";
import * as jsonSchema from "schemaform/json-schema";
import * as lite from "schemaform/lite";
import * as locales from "schemaform/locales";
import * as native from "schemaform/native";
import * as server from "schemaform/server";
import * as standardSchema from "schemaform/standard-schema";
import * as tools from "schemaform/tools";
import * as ui from "schemaform/ui";
import * as fromValibot from "schemaform/valibot";
import * as fromYup from "schemaform/yup";
import * as fromZod3 from "schemaform/zod3";
import * as valibot from "valibot";
import * as yup from "yup";
import * as zod from "zod";
import * as mini from "zod/mini";
import * as zod3 from "zod/v3";

/** What a module in the playground can import. */
export const MODULES = {
  schemaform,
  "schemaform/core": core,
  "schemaform/json-schema": jsonSchema,
  "schemaform/lite": lite,
  "schemaform/locales": locales,
  "schemaform/native": native,
  "schemaform/server": server,
  "schemaform/standard-schema": standardSchema,
  "schemaform/tools": tools,
  "schemaform/ui": ui,
  "schemaform/valibot": fromValibot,
  "schemaform/yup": fromYup,
  "schemaform/zod3": fromZod3,
  "schemaform/styles.css": {},
  "schemaform/unlayered.css": {},
  zod,
  "zod/v3": zod3,
  "zod/v4": zod,
  "zod/mini": mini,
  "zod/v4-mini": mini,
  valibot,
  yup,
  react,
  "react/jsx-runtime": jsx,
  "react-hook-form": rhf,
  "react-native": reactNative,
  "@hookform/resolvers/zod": resolvers,
  "@tanstack/react-query": query,
  "react-router": router,
};
