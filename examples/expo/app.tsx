import AsyncStorage from "@react-native-async-storage/async-storage";
import { SafeAreaProvider, SafeAreaView } from "react-native-safe-area-context";
import { SchemaForm } from "schemaform/native";
import { contact } from "../next/lib/schemas";

const API = process.env.EXPO_PUBLIC_API_URL ?? "http://127.0.0.1:3000";

/** The Next.js example validates the same schema again. Its errors show at their fields. */
const send = (data: unknown, { signal }: { signal: AbortSignal }) =>
  fetch(`${API}/api/contact`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(data),
    signal,
  });

export function App() {
  return (
    <SafeAreaProvider>
      <SafeAreaView style={{ flex: 1 }}>
        <SchemaForm
          schema={contact}
          onSubmit={send}
          submitLabel="Send message"
          draft={{ key: "contact", storage: AsyncStorage }}
          resetOnSuccess
        />
      </SafeAreaView>
    </SafeAreaProvider>
  );
}
