# For .github/workflows/: the suite in four shards, and one verdict. See github-actions.yml for a single job.
name: zconform
on: [push, pull_request]
env:
  REPOSITORY: ${{ vars.ZCONFORM_REPOSITORY }}
jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - run: git clone --depth 1 "$REPOSITORY" /tmp/zconform && make -C /tmp/zconform setup build/zconform
      - uses: actions/upload-artifact@v4
        with: {name: command, path: /tmp/zconform/build/zconform}
  shard:
    needs: build
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    steps:
      - &libraries
        run: apt-get update && apt-get install -y --no-install-recommends git libglib2.0-0 libjansson4 libmpfr6 libnettle8
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with: {name: command}
      - name: Build the emulator
        run: make  # adapt
      - name: Run a shard
        run: |
          chmod +x zconform
          ./zconform run --target qemu-system --emulator build/qemu-system-s390x `# adapt` \
            --baseline zconform-baseline.txt --shard ${{ matrix.index }}/4 \
            --results ${{ matrix.index }}.results > /dev/null || test $? = 1
      - uses: actions/upload-artifact@v4
        with: {name: "shard-${{ matrix.index }}", path: "${{ matrix.index }}.results"}
  merge:
    needs: shard
    if: always()
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - *libraries
      - uses: actions/download-artifact@v4
        with: {merge-multiple: true}
      - run: chmod +x zconform && ./zconform merge --junit zconform.xml *.results
