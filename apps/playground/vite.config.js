import { defineConfig } from "vite";

export default defineConfig({
  // Relative links let the site stand under any path.
  base: "./",
  build: {
    modulePreload: false,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  preview: { host: "127.0.0.1" },
});
