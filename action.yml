name: semgate
description: Judge a semantic convention registry, and what a pull request changes in it.
branding:
  icon: shield
  color: blue

inputs:
  registry:
    description: The registry. The one in semgate.toml, if empty.
  baseline:
    description: What to compare with. If empty, the one in semgate.toml, or else the pull request's base.
  config:
    description: The path of semgate.toml, when it is not at the top of the repository.
  policies:
    description: More policies, one location a line.
  fail-on:
    description: The least level that fails the job. One of violation, improvement, information and none.
  reports:
    description: Reports to write, one FORMAT=FILE a line, such as sarif=semgate.sarif.

outputs:
  passed:
    description: Whether the gate passed, as true or false.
    value: ${{ steps.gate.outputs.passed }}
  needed-bump:
    description: The version bump that the changes need. One of major, minor, patch and none; empty without a baseline.
    value: ${{ steps.gate.outputs.needed-bump }}
  report:
    description: The path of the JSON report.
    value: ${{ steps.gate.outputs.report }}

runs:
  using: composite
  steps:
    - id: plan
      name: Name the build
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/plan-cache.mjs"
    - id: restore
      name: Restore the build
      uses: actions/cache/restore@v4
      with:
        key: ${{ steps.plan.outputs.key }}
        path: |
          ${{ steps.plan.outputs.root }}/dist
          ${{ steps.plan.outputs.root }}/node_modules
    - name: Build semgate
      if: steps.restore.outputs.cache-hit != 'true'
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/build.mjs"
    # Before the gate, so that a job with findings keeps its build too.
    - name: Save the build
      if: steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        key: ${{ steps.plan.outputs.key }}
        path: |
          ${{ steps.plan.outputs.root }}/dist
          ${{ steps.plan.outputs.root }}/node_modules
    - id: gate
      name: Run the gate
      shell: bash
      # Inputs travel in the environment, so that no shell reads them as code.
      env:
        INPUT_REGISTRY: ${{ inputs.registry }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_POLICIES: ${{ inputs.policies }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_REPORTS: ${{ inputs.reports }}
        MERGE_GROUP_BASE: ${{ github.event.merge_group.base_sha }}
      run: node "$GITHUB_ACTION_PATH/action/run.mjs"
