# .github/workflows/gate.yml: time a pull request's port against that of its target branch.
# It expects sinebar's source in sinebar/, `make port.so`, and a tool path in part.csv.
name: gate
on: pull_request
permissions:
  contents: read
jobs:
  gate:
    runs-on: ubuntu-latest
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with: { path: new, submodules: true }
      - uses: actions/checkout@v4
        with: { path: old, submodules: true, ref: "${{ github.event.pull_request.base.sha }}" }
      - run: new/sinebar/bootstrap --yes && make -C old port.so && make -C new port.so
      # No verdict, which is exit status 3, stops the job too.
      - run: >
          new/sinebar/build/sinebar gate new/part.csv --base old/port.so --port new/port.so
          --out gate --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: always()
        with: { name: gate, path: gate }
