export type StarterWorkflow = {
  /** semgate's action, as `owner/repository@ref`. */
  readonly action?: string;
  /** The path of semgate.toml from the top of the repository, when it is not there. */
  readonly config?: string;
};

// No package registry has semgate, so a name alone would run whatever someone else publishes under it.
const FROM_VARIABLES = `      - name: Find semgate
        if: vars.SEMGATE_REPOSITORY == ''
        run: |
          echo "::error::Set the repository variable SEMGATE_REPOSITORY to where semgate is, as owner/name."
          exit 1
      - uses: actions/checkout@v4
        with:
          repository: \${{ vars.SEMGATE_REPOSITORY }}
          ref: \${{ vars.SEMGATE_REF }}
          path: .semgate
          persist-credentials: false
      - uses: ./.semgate
`;

/** A value in which GitHub finds no expression. */
const literal = (text: string): string => JSON.stringify(text.replaceAll("${{", "${{ '${{' }}"));

export function starterWorkflow({ action, config }: StarterWorkflow): string {
  const inputs = config === undefined ? "" : `        with:\n          config: ${literal(config)}\n`;
  return `name: Semantic conventions

on:
  pull_request:
  merge_group:
  push: # A run here caches the build of semgate for all pull requests.
    branches: [main, master]

permissions:
  contents: read

jobs:
  semgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The baseline is read from the history.
          persist-credentials: false
${action ? `      - uses: ${action}\n` : FROM_VARIABLES}${inputs}`;
}
