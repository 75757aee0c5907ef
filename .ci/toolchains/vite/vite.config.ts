import { tinyValidator } from "@scope/tiny-validator/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react(), tinyValidator()],
  resolve: { tsconfigPaths: true },
});
