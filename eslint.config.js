import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "home/"] },
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "A mod's text must never become markup. Use textContent or append.",
        })),
      ],
    },
  },
  { files: ["**/src/main/resources/**"], languageOptions: { globals: globals.browser } },
];
